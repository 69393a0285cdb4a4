package org.cglab.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cglab.formula.BadInput;

/** A choice with a stable name in files and on the command line. */
public interface Named {
    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Named> T byId(T[] choices, String id, String what) {
        return Arrays.stream(choices)
                .filter(choice -> choice.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput("There is no " + what + " " + BadInput.quote(id) + ". Choose from "
                        + Arrays.stream(choices).map(Named::id).collect(Collectors.joining(", ")) + "."));
    }
}
