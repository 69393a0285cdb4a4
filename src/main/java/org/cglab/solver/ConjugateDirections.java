package org.cglab.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cglab.formula.BadInput;
import org.cglab.formula.Real;
import org.ejml.data.DMatrixRMaj;

/**
 * Conjugate directions: d_k = v_k − Σ (v_kᵀAd_j / d_jᵀAd_j) d_j over j below k, then α = dᵀr / dᵀAd. The v_k are the
 * given vectors, followed by the axes.
 */
public final class ConjugateDirections extends LinearMethod {
    private static final int MAX_SIZE = 2000;

    private record Earlier(Vector d, Vector ad, double curvature) {}

    private final Settings settings;
    private final List<Earlier> earlier = new ArrayList<>();

    ConjugateDirections(Quadratic problem, Vector start, Recorder recorder, Settings settings) {
        super(problem, start, recorder);
        if (problem.size() > MAX_SIZE) {
            throw new BadInput(
                    "Conjugate directions keeps every direction, so it is limited to " + MAX_SIZE + " unknowns.");
        }
        if (settings.vectors().stream().anyMatch(vector -> vector.size() != problem.size())) {
            throw new BadInput(
                    "Each vector for conjugate directions needs " + problem.size() + " entries, one for each unknown.");
        }
        this.settings = settings;
    }

    /** v_k, given the residual r_k. A given vector's entries are the shortest decimals that give them. */
    public static Value seed(Settings settings, int k, Value r) {
        List<Vector> vectors = settings.vectors();
        return settings.fromResiduals()
                ? r
                : Value.of(
                        r.rows(),
                        1,
                        (i, j) -> k < vectors.size()
                                ? Real.of(BigDecimal.valueOf(vectors.get(k).get(i)))
                                : i == k ? Real.ONE : Real.ZERO);
    }

    @Override
    double direct(int k, double rr) {
        if (k >= problem.size()) {
            recorder.note("All " + k + " directions are used; the residual that is left comes from rounding.");
            return Double.NaN;
        }
        Vector v = seed(settings, k, Value.of(new Vector(r))).toVector();
        Vector direction = v;
        for (Earlier old : earlier) {
            direction = direction.plus(-direction.dot(old.ad) / old.curvature, old.d);
        }
        if (direction.norm() <= 1e-12 * v.norm()) {
            recorder.vector(Quantity.D, new DMatrixRMaj(problem.size(), 1));
            recorder.note(
                    "The next vector is zero or depends on the earlier ones, so Gram–Schmidt gives d = 0 and the run cannot go on.");
            return Double.NaN;
        }
        d.setTo(direction.column());
        return dot(d, r);
    }

    @Override
    double curvature() {
        double curvature = super.curvature();
        earlier.add(new Earlier(new Vector(d.copy()), new Vector(ad.copy()), curvature));
        return curvature;
    }
}
