package org.cglab.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cglab.formula.Real;

/**
 * The point x_k, and the move that leaves it unless it is the last.
 *
 * @param decrease how much the move lowers f, free of the cancellation in a difference of two values
 */
public record Step(
        int k,
        double f,
        double residualNorm,
        OptionalDouble alpha,
        OptionalDouble beta,
        double decrease,
        Map<Quantity, Vector> vectors,
        List<Trial> trials,
        Turn turn) {

    /** How the direction came about. */
    public enum Turn {
        AS_USUAL,
        SCHEDULED_RESTART,
        /** The method's own direction was not downhill, so the residual took its place. */
        FORCED_RESTART,
        /** The direction is not downhill, and restarts are off. */
        UPHILL;

        public boolean isRestart() {
            return this == SCHEDULED_RESTART || this == FORCED_RESTART;
        }
    }

    public Optional<Vector> vector(Quantity quantity) {
        return Optional.ofNullable(vectors.get(quantity));
    }

    /** The point, in a trace that has vectors. */
    public Vector x() {
        return vector(Quantity.X).orElseThrow();
    }

    /** The residual, in a trace that has vectors. */
    public Vector r() {
        return vector(Quantity.R).orElseThrow();
    }

    public Optional<Value> value(Quantity quantity) {
        return switch (quantity) {
            case F -> Optional.of(Value.of(f));
            case ALPHA -> alpha.stream().mapToObj(Value::of).findAny();
            case BETA -> beta.stream().mapToObj(Value::of).findAny();
            case INVERSE_HESSIAN ->
                vector(quantity)
                        .map(flat -> Value.of(
                                x().size(), x().size(), (i, j) -> Real.approximately(flat.get(i * x().size() + j))));
            case X, R, D, Z, S -> vector(quantity).map(Value::of);
        };
    }
}
