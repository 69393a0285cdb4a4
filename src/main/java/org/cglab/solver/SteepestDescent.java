package org.cglab.solver;

import org.jspecify.annotations.Nullable;

/** Steepest descent on a quadratic: d = r, α = rᵀr / rᵀAr. */
final class SteepestDescent extends LinearMethod {
    private double lastDecrease = Double.POSITIVE_INFINITY;

    SteepestDescent(Quadratic problem, Vector start, Recorder recorder) {
        super(problem, start, recorder);
    }

    @Override
    double direct(int k, double rr) {
        d.setTo(r);
        return rr;
    }

    /**
     * Each direction may curve upward although A is indefinite. But A is positive definite on the plane of two
     * successive directions exactly when the second step gains less than the first.
     */
    @Override
    @Nullable
    Stop obstacle(double decrease) {
        double growth = decrease / lastDecrease - 1;
        lastDecrease = decrease;
        if (!(growth > -1e-12) || problem.isLeastSquares() || problem.isPositiveDefinite()) {
            return null;
        }
        recorder.note(
                "A is not positive definite: the next step would gain no less than the last, so f falls without end.");
        return growth > 1e-12 ? Stop.NOT_POSITIVE_DEFINITE : Stop.UNBOUNDED;
    }
}
