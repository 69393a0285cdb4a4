package org.cglab.solver;

/** What a step records. β at step k is the number that forms the direction of step k + 1. */
public enum Quantity {
    X,
    F,
    /** The residual, −∇f. */
    R,
    D,
    ALPHA,
    BETA,
    /** The preconditioned residual M⁻¹r. */
    Z,
    /** The misfit y − Cx of a least-squares problem. */
    S,
    /** BFGS's estimate D of the inverse Hessian. */
    INVERSE_HESSIAN
}
