package org.cglab.formula;

/** A count with its noun, for a message. */
public final class Counted {
    private Counted() {}

    /** Such as "1 step", "2 steps" or "3 entries". */
    public static String of(int count, String noun) {
        return count + " " + (count == 1 ? noun : noun.endsWith("y") ? noun.replaceFirst("y$", "ies") : noun + "s");
    }
}
