package org.cglab.solver;

import org.cglab.formula.BadInput;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * BFGS, from D₀ = I: d = −Dg, and with p = x⁺ − x, q = g⁺ − g, τ = qᵀDq and v = p / pᵀq − Dq / τ,
 * D⁺ = D + ppᵀ / pᵀq − DqqᵀD / τ + τvvᵀ. It needs pᵀq > 0, which a Wolfe or exact line search ensures.
 */
final class Bfgs implements DirectionRule {
    private static final int MAX_SIZE = 2000;

    private final DMatrixRMaj inverse;

    Bfgs(int size) {
        if (size > MAX_SIZE) {
            throw new BadInput("BFGS keeps a full matrix, so it is limited to " + MAX_SIZE + " unknowns.");
        }
        inverse = CommonOps_DDRM.identity(size);
    }

    @Override
    public void learn(Move move, Recorder recorder) {
        Vector p = move.p();
        Vector q = move.before().minus(move.r());
        Vector dq = times(q);
        double pq = p.dot(q);
        double tau = q.dot(dq);
        if (pq > 0 && tau > 0 && Double.isFinite(tau / pq / pq * p.dot(p))) {
            // The same update with vvᵀ multiplied out, which cancels the DqqᵀD terms before rounding can.
            VectorVectorMult_DDRM.rank1Update((1 + tau / pq) / pq, inverse, p.column(), p.column());
            VectorVectorMult_DDRM.rank1Update(-1 / pq, inverse, p.column(), dq.column());
            VectorVectorMult_DDRM.rank1Update(-1 / pq, inverse, dq.column(), p.column());
        } else {
            recorder.note("Where pᵀq was not positive, D was left as it was, which keeps it positive definite.");
        }
        describe(recorder);
    }

    @Override
    public Vector next(Move move, Recorder recorder) {
        return times(move.r());
    }

    @Override
    public void restart(Recorder recorder) {
        CommonOps_DDRM.setIdentity(inverse);
        describe(recorder);
    }

    private Vector times(Vector vector) {
        return new Vector(CommonOps_DDRM.mult(inverse, vector.column(), null));
    }

    private void describe(Recorder recorder) {
        if (inverse.numRows <= Quadratic.MAX_READABLE) {
            recorder.vector(Quantity.INVERSE_HESSIAN, DMatrixRMaj.wrap(inverse.getNumElements(), 1, inverse.data));
        }
    }
}
