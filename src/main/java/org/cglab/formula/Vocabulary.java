package org.cglab.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a formula may use, and the nearest one to a name that it may not. */
final class Vocabulary {
    static final Set<String> OF_TWO_ARGUMENTS =
            Set.of("pow", "power", "atan2", "arctan2", "hypot", "min", "max", "minimum", "maximum");
    static final Map<String, Elementary> ELEMENTARY = new HashMap<>();
    private static final List<String> FUNCTIONS = new ArrayList<>(OF_TWO_ARGUMENTS);

    static {
        for (Elementary function : Elementary.values()) {
            function.names().forEach(name -> ELEMENTARY.put(name, function));
        }
        FUNCTIONS.addAll(ELEMENTARY.keySet());
        FUNCTIONS.addAll(List.of("square", "expm1", "log1p"));
        FUNCTIONS.sort(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
    }

    private Vocabulary() {}

    /** The longest function name that stands in the text at this offset. */
    static Optional<String> functionAt(String text, int offset) {
        return FUNCTIONS.stream().filter(name -> text.startsWith(name, offset)).findFirst();
    }

    /** The function names as alternatives in a regular expression. */
    static String anyFunction() {
        return String.join("|", FUNCTIONS);
    }

    static String unknown(String name) {
        if (name.equals("z")) {
            return "z would be a third variable. Use only x and y, or x1 and x2.";
        }
        if (name.matches("a?(sin|cos|tan)d")) {
            return name + " works in degrees. Write the angle in radians, as in sin(pi x/180).";
        }
        if (name.equals("lg")) {
            return "lg has no agreed base. Write log10 or log2.";
        }
        String advice = FUNCTIONS.stream()
                .filter(known -> name.length() > 2 && distance(known, name) <= (name.length() > 4 ? 2 : 1))
                .min(Comparator.<String>comparingInt(known -> distance(known, name))
                        .thenComparingInt(String::length))
                .map(known -> "Did you mean " + known + "?")
                .orElse("The variables are x and y, or x1 and x2; write any other letter as its number.");
        return "unknown name " + BadInput.quote(name) + ". " + advice;
    }

    /** Edits needed to turn one word into the other; swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
