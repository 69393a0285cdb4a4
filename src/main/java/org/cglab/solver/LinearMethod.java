package org.cglab.solver;

import org.cglab.formula.Decimals;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The loop that every method with a closed-form step shares: choose d, take α = (dᵀr) / (dᵀAd), move. It works in
 * place, with one product by A a step.
 */
abstract class LinearMethod {
    final Quadratic problem;
    final Recorder recorder;
    final DMatrixRMaj r;
    final DMatrixRMaj d;
    final DMatrixRMaj ad;
    private final DMatrixRMaj x;

    LinearMethod(Quadratic problem, Vector start, Recorder recorder) {
        this.problem = problem;
        this.recorder = recorder;
        x = start.column().copy();
        r = problem.residual(start).column();
        d = new DMatrixRMaj(problem.size(), 1);
        ad = new DMatrixRMaj(problem.size(), 1);
    }

    /** Sets d for step k, and returns the numerator of α; NaN if the method has no direction left. */
    abstract double direct(int k, double rr);

    /** Returns dᵀAd. */
    double curvature() {
        problem.times(d, ad);
        return dot(d, ad);
    }

    /** A reason of the method's own not to take a step that would lower f by this much. */
    @Nullable
    Stop obstacle(double decrease) {
        return null;
    }

    /** Brings r up to date after a move by αd. */
    void advance(double alpha) {
        CommonOps_DDRM.addEquals(r, -alpha, ad);
    }

    /** Records what the method holds at a point besides x and r. */
    void describe() {}

    /** Four running sums, since with EJML's single one each addition has to wait for the last. */
    static double dot(DMatrixRMaj a, DMatrixRMaj b) {
        double[] u = a.data;
        double[] v = b.data;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.numRows; i += 4) {
            first += u[i] * v[i];
            second += u[i + 1] * v[i + 1];
            third += u[i + 2] * v[i + 2];
            fourth += u[i + 3] * v[i + 3];
        }
        for (; i < a.numRows; i++) {
            first += u[i] * v[i];
        }
        return first + second + (third + fourth);
    }

    final Trace run() {
        StoppingRule rule = recorder.rule();
        double f = problem.value(new Vector(x));
        double rr = dot(r, r);
        boolean stalled = false;
        for (int k = 0; ; k++) {
            double norm = rr > 1e-290 && rr < 1e290 ? Math.sqrt(rr) : new Vector(r).norm();
            recorder.point(x, f, r, norm);
            describe();
            Stop stop = rule.check(k, norm, stalled);
            if (stop != null) {
                return finish(stop);
            }
            double numerator = direct(k, rr);
            if (Double.isNaN(numerator)) {
                return finish(Double.isFinite(rr) ? Stop.STALLED : Stop.NOT_FINITE);
            }
            double curvature = curvature();
            if (Double.isFinite(curvature)) {
                recorder.vector(Quantity.D, d);
            }
            double alpha = numerator / curvature;
            double decrease = alpha * numerator / 2;
            stop = Curvature.stop(problem, new Vector(d), numerator, curvature, recorder);
            stop = stop != null ? stop : obstacle(decrease);
            if (stop != null) {
                return finish(stop);
            }
            if (!Double.isFinite(f - decrease) || !(Math.abs(alpha) * norm < 1e150)) {
                recorder.note("The next step is too large for floating point. Scale the problem.");
                return finish(Stop.NOT_FINITE);
            }
            recorder.move(alpha, decrease);
            CommonOps_DDRM.addEquals(x, alpha, d);
            advance(alpha);
            rr = dot(r, r);
            f = problem.size() <= Quadratic.MAX_READABLE ? problem.value(new Vector(x)) : f - decrease;
            stalled = rule.stallTolerance() > 0 && rule.stalls(Math.abs(alpha) * new Vector(d).norm(), decrease);
        }
    }

    private Trace finish(Stop stop) {
        Vector end = new Vector(x);
        double actual = problem.residual(end).norm();
        if (stop == Stop.CONVERGED && actual > 2 * recorder.rule().tolerance() && actual > 1e-150) {
            recorder.note("The updated residual met the tolerance, but rounding leaves ‖b − Ax‖ at "
                    + Decimals.significant(actual, 2) + ".");
        }
        return recorder.finish(stop, end);
    }
}
