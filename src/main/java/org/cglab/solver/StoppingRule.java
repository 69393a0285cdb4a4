package org.cglab.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lectures' three reasons to stop: a small residual, too many steps, or a step that changes almost nothing. */
record StoppingRule(double tolerance, int maxIterations, double stallTolerance) {
    /** Squares of anything smaller underflow, so no step could be computed from such a residual. */
    private static final double SMALLEST_RESIDUAL = 1e-150;

    static StoppingRule of(Settings settings, Problem problem, Vector start) {
        double first = problem.residual(start).norm();
        // A steep start says nothing of a general function's scale near its minimum, hence the cap.
        double relative = problem instanceof Quadratic ? 1e-10 * first : Math.min(1e-8 * first, 1e-6);
        if (problem instanceof Quadratic plane
                && plane.size() == 2
                && plane.minimiser().isPresent()) {
            // With a huge κ, a residual that has fallen ten digits can still leave x far from the minimiser.
            double close = 1e-3
                    * plane.axes().small()
                    * start.minus(plane.minimiser().get()).norm();
            relative = close > 0 ? Math.min(relative, close) : relative;
        }
        double floor = problem.roundingFloor(start);
        double usual = first <= floor ? floor : relative;
        return new StoppingRule(
                Objects.requireNonNullElse(settings.tolerance(), usual),
                Objects.requireNonNullElse(settings.maxIterations(), Math.max(1000, (int)
                        Math.min(10L * problem.size(), 20_000))),
                Objects.requireNonNullElse(settings.stallTolerance(), 0.0));
    }

    @Nullable
    Stop check(int k, double residualNorm, boolean stalled) {
        if (residualNorm <= Math.max(tolerance, SMALLEST_RESIDUAL)) {
            return Stop.CONVERGED;
        }
        return stalled ? Stop.STALLED : k >= maxIterations ? Stop.MAX_ITERATIONS : null;
    }

    boolean stalls(double distance, double change) {
        return distance < stallTolerance && Math.abs(change) < stallTolerance;
    }

    /** How far a run has come, by steps or by digits gained, whichever is further. */
    double fraction(int k, double firstNorm, double norm) {
        double digits = Math.log(firstNorm / norm) / Math.log(firstNorm / Math.max(tolerance, SMALLEST_RESIDUAL));
        return Math.min(1, Math.max((double) k / Math.max(1, maxIterations), digits > 0 ? digits : 0));
    }
}
