package org.cglab.lesson;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cglab.formula.BadInput;
import org.cglab.formula.Formula;
import org.cglab.formula.Real;
import org.cglab.scene.MatrixText;

/** A number as someone wrote it: its value, and the precision that its digits claim. */
record TypedNumber(Real value, String text) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*(?:[.,]\\d+)?(?:[eE][-+]?\\d{1,3})?");

    /** The entries of a scalar, vector or matrix that should have so many. */
    static List<TypedNumber> all(String text, int count) {
        List<String> entries = count == 1 ? List.of(text.strip()) : MatrixText.entries(text);
        if (entries.size() == 2 * count && text.contains(";") && !text.contains(", ")) {
            entries = List.of(text.replaceAll("^\\s*[(\\[]|[)\\]]\\s*$", "").split(";", -1));
        }
        if (entries.size() != count) {
            throw new BadInput("This needs " + count + " numbers with commas between them, but there "
                    + (entries.size() == 1 ? "is 1." : "are " + entries.size() + "."));
        }
        return entries.stream()
                .map(entry ->
                        new TypedNumber(Formula.number(entry), entry.strip().replace('−', '-')))
                .toList();
    }

    /** The number as a decimal, unless it is a fraction or an expression. */
    Optional<BigDecimal> decimal() {
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }

    /** Whether it is the target, to within so many units of its last digit. A fraction must be the target itself. */
    boolean agrees(Real target, double units) {
        double gap = Math.abs(value.minus(target).value());
        double noise = value.isExact() && target.isExact() ? 0 : 1e-9 * Math.abs(target.value()) + 1e-13;
        return gap
                <= noise
                        + decimal()
                                .map(digits -> units * digits.ulp().doubleValue() * (1 + 1e-9))
                                .orElse(0.0);
    }
}
