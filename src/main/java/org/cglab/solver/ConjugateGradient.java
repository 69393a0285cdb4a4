package org.cglab.solver;

import java.util.ArrayList;
import java.util.List;
import org.cglab.formula.BadInput;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The conjugate gradient method of Hestenes and Stiefel (1952), for a symmetric positive definite A. With z = M⁻¹r, or
 * z = r if there is no preconditioner: α = rᵀz / dᵀAd, β = r⁺ᵀz⁺ / rᵀz, d⁺ = z⁺ + βd.
 */
sealed class ConjugateGradient extends LinearMethod permits LeastSquaresCg {
    private static final int MAX_REORTHOGONALISED = 2000;

    private record Earlier(DMatrixRMaj r, DMatrixRMaj z, double rz) {}

    private final @Nullable Preconditioner preconditioner;
    private final boolean reorthogonalise;
    private final List<Earlier> earlier = new ArrayList<>();
    private final DMatrixRMaj z;
    private double rz;

    ConjugateGradient(
            Quadratic problem,
            Vector start,
            Recorder recorder,
            @Nullable Preconditioner preconditioner,
            boolean reorthogonalise) {
        super(problem, start, recorder);
        if (reorthogonalise && problem.size() > MAX_REORTHOGONALISED) {
            throw new BadInput("Re-orthogonalisation keeps every residual, so it is limited to " + MAX_REORTHOGONALISED
                    + " unknowns.");
        }
        this.preconditioner = preconditioner;
        this.reorthogonalise = reorthogonalise;
        z = preconditioner == null ? r : new DMatrixRMaj(problem.size(), 1);
    }

    @Override
    final double direct(int k, double rr) {
        double previous = rz;
        if (preconditioner != null) {
            preconditioner.solve(r, z);
            recorder.vector(Quantity.Z, z);
        }
        rz = preconditioner == null ? rr : dot(r, z);
        double beta = k == 0 ? 0 : rz / previous;
        if (!Double.isFinite(beta) || rz == 0) {
            return Double.NaN;
        }
        if (k > 0) {
            recorder.beta(beta);
        }
        CommonOps_DDRM.add(z, beta, d, d);
        if (reorthogonalise && earlier.size() < problem.size()) {
            DMatrixRMaj kept = r.copy();
            earlier.add(new Earlier(kept, preconditioner == null ? kept : z.copy(), rz));
        }
        return rz;
    }

    @Override
    void advance(double alpha) {
        super.advance(alpha);
        // Gram–Schmidt twice over is what makes the residuals orthogonal to working precision.
        for (int pass = 0; pass < 2; pass++) {
            for (Earlier old : earlier) {
                CommonOps_DDRM.addEquals(r, -dot(r, old.z) / old.rz, old.r);
            }
        }
    }
}
