package org.cglab.solver;

import org.cglab.formula.Decimals;
import org.jspecify.annotations.Nullable;

/** Decides whether a quadratic has a minimum along a direction. */
final class Curvature {
    private Curvature() {}

    /** The reason to stop, which is also noted, or null if dᵀAd is positive. */
    static @Nullable Stop stop(Quadratic problem, Vector d, double slope, double curvature, Recorder recorder) {
        if (!Double.isFinite(curvature)) {
            recorder.note("dᵀAd is too large for floating point. Scale the problem.");
            return Stop.NOT_FINITE;
        }
        boolean definite = problem.size() <= Quadratic.MAX_READABLE && problem.isPositiveDefinite();
        double noise = definite || problem.size() > Quadratic.MAX_READABLE || problem.isLeastSquares()
                ? 0
                : 16 * Math.ulp(1.0) * d.norm() * problem.matrix().magnitudes(d).norm();
        if (curvature > noise) {
            return null;
        }
        if (problem.isPositiveDefinite() || problem.isLeastSquares()) {
            recorder.note("dᵀAd is lost in rounding, so no further step can be computed.");
            return Stop.STALLED;
        }
        if (curvature < -noise) {
            recorder.note("A is not positive definite: dᵀAd = " + Decimals.significant(curvature, 4)
                    + " along the next direction, so f falls without end.");
            return Stop.NOT_POSITIVE_DEFINITE;
        }
        if (slope == 0) {
            recorder.note("f is constant along this direction, since A is singular, so the run cannot go on.");
            return Stop.STALLED;
        }
        recorder.note(
                "A is not positive definite: dᵀAd = 0 along the next direction, so f falls in a straight line without end.");
        return Stop.UNBOUNDED;
    }
}
