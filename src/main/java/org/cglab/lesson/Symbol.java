package org.cglab.lesson;

import java.util.Map;

/**
 * The name of a quantity.
 *
 * @param id its key in a lesson's list of printed values, such as {@code alpha0} or {@code d1Ad1}
 */
public record Symbol(String id, String tex, String text, Role role) {
    private static final Map<String, String> GREEK =
            Map.of("alpha", "α", "beta", "β", "lambda", "λ", "tau", "τ", "phi", "φ");

    static Symbol of(String letter, Role role) {
        return new Symbol(
                letter,
                GREEK.containsKey(letter) ? "\\" + letter + " " : letter,
                GREEK.getOrDefault(letter, letter),
                role);
    }

    static Symbol of(String letter, int index, Role role) {
        Symbol bare = of(letter, role);
        StringBuilder text = new StringBuilder(bare.text);
        Integer.toString(index).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
        return new Symbol(letter + index, bare.tex.strip() + "_{" + index + "}", text.toString(), role);
    }
}
