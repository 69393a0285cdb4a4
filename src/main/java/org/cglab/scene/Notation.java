package org.cglab.scene;

import org.cglab.solver.Named;

/** The ways that handouts write the same method. */
public enum Notation implements Named {
    /** f = ½xᵀAx − bᵀx, with r = b − Ax. */
    RESIDUAL("Residual r"),
    /** f = ½xᵀAx + bᵀx + c, with g = Ax + b. */
    GRADIENT("Gradient g"),
    /** f = ½xᵀAx + bᵀx + c, with g = −∇f, and directions p counted from 1. */
    COUNTED("Counted from 1");

    private final String title;

    Notation(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
