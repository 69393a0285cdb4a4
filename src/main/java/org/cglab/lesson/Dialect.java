package org.cglab.lesson;

import java.util.List;
import org.cglab.scene.Notation;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Problem;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Trace;

/** A run's quantities as one notation writes them: their letters, their indices and their signs. */
public record Dialect(Notation notation, Method method) {
    public static Dialect of(Study study, Trace trace) {
        return new Dialect(study.look().notation(), trace.method());
    }

    /** Whether the vector shown is the gradient, which points uphill. */
    public boolean showsGradient() {
        return notation == Notation.GRADIENT;
    }

    boolean isCounted() {
        return notation == Notation.COUNTED;
    }

    /** Whether the objective has + bᵀx. */
    boolean addsB() {
        return notation != Notation.RESIDUAL;
    }

    /** Whether the notation shows the opposite of what the trace holds. */
    public boolean flips(Quantity quantity) {
        return quantity == Quantity.BETA
                ? isCounted()
                : (quantity == Quantity.R || quantity == Quantity.Z) && showsGradient();
    }

    /** The letter alone, as at the head of a column. */
    public Symbol letter(Quantity quantity) {
        return Symbol.of(name(quantity), role(quantity));
    }

    /** The symbol for what the trace holds at step k. */
    public Symbol symbol(Quantity quantity, int k) {
        return Symbol.of(name(quantity), k + shift(quantity), role(quantity));
    }

    int shift(Quantity quantity) {
        return !isCounted()
                ? 0
                : quantity == Quantity.BETA ? 2 : quantity == Quantity.D || quantity == Quantity.ALPHA ? 1 : 0;
    }

    private String name(Quantity quantity) {
        return switch (quantity) {
            case X -> "x";
            case F -> "f";
            case R -> notation == Notation.RESIDUAL ? "r" : "g";
            case D -> isCounted() ? "p" : "d";
            case ALPHA -> !showsGradient() ? "alpha" : method.isLinear() || method == Method.SD ? "lambda" : "t";
            case BETA -> "beta";
            case Z -> "z";
            case S -> "s";
            case INVERSE_HESSIAN -> "D";
        };
    }

    private static Role role(Quantity quantity) {
        return switch (quantity) {
            case X -> Role.POINT;
            case R, Z -> Role.RESIDUAL;
            case D -> Role.DIRECTION;
            case ALPHA -> Role.STEP;
            case BETA -> Role.BETA;
            case F, S, INVERSE_HESSIAN -> Role.PLAIN;
        };
    }

    /** The objective and the vector shown, as pieces of LaTeX: what settles the sign of b. */
    public List<String> objective(Problem problem) {
        String vector = name(Quantity.R) + (showsGradient() ? " = \\nabla f" : " = -\\nabla f");
        if (!(problem instanceof Quadratic quadratic)) {
            return List.of(vector);
        }
        if (quadratic.isLeastSquares()) {
            return List.of("f(x) = \\tfrac{1}{2}\\|y - Cx\\|^2,\\;\\;", vector);
        }
        boolean constant =
                addsB() || quadratic.written().filter(w -> !w.c().isZero()).isPresent();
        return List.of(
                "f(x) = \\tfrac{1}{2}x^{\\mathsf{T}}Ax " + (addsB() ? "+" : "-") + " b^{\\mathsf{T}}x"
                        + (constant ? " + c" : "") + ",\\;\\;",
                vector);
    }
}
