package org.cglab.lesson;

/** What kind of quantity something is. A role has one colour in the formulas, the table and the plot. */
public enum Role {
    POINT,
    RESIDUAL,
    DIRECTION,
    STEP,
    BETA,
    PLAIN;

    /** Wraps LaTeX in a role's colour. */
    @FunctionalInterface
    public interface Ink {
        Ink NONE = (role, tex) -> tex;

        String paint(Role role, String tex);
    }
}
