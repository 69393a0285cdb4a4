package org.cglab.solver;

import org.cglab.formula.BadInput;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** CGLS, for min ‖y − Cx‖²: s = y − Cx, r = Cᵀs, α = rᵀr / ‖Cd‖², s⁺ = s − αCd. CᵀC is never formed. */
final class LeastSquaresCg extends ConjugateGradient {
    private final DMatrixRMaj s;
    private final DMatrixRMaj cd;

    LeastSquaresCg(Quadratic problem, Vector start, Recorder recorder) {
        super(problem, start, recorder, null, false);
        if (!problem.isLeastSquares()) {
            throw new BadInput(
                    "CGLS needs a matrix and a right-hand side, or points to fit, and not a typed function.");
        }
        s = problem.misfit(start).column();
        cd = new DMatrixRMaj(s.numRows, 1);
        problem.matrix().transposeTimes(s, r);
    }

    @Override
    double curvature() {
        problem.matrix().times(d, cd);
        return dot(cd, cd);
    }

    @Override
    void advance(double alpha) {
        CommonOps_DDRM.addEquals(s, -alpha, cd);
        problem.matrix().transposeTimes(s, r);
    }

    @Override
    void describe() {
        if (s.numRows <= Matrix.MAX_EXACT_ENTRIES && problem.size() <= Quadratic.MAX_READABLE) {
            recorder.vector(Quantity.S, s);
        }
    }
}
