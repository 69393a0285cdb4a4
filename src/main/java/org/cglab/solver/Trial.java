package org.cglab.solver;

/** One point that a line search tried: φ(α) = f(x + αd) and its slope. Either may be undefined. */
public record Trial(double alpha, double value, double slope) {
    public boolean isFinite() {
        return Double.isFinite(value) && Double.isFinite(slope);
    }
}
