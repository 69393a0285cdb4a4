package org.cglab.solver;

/**
 * d⁺ = −g⁺ + βd, with Fletcher–Reeves's β = g⁺ᵀg⁺ / gᵀg, Polak–Ribière's g⁺ᵀ(g⁺ − g) / gᵀg, or Hestenes–Stiefel's
 * g⁺ᵀ(g⁺ − g) / dᵀ(g⁺ − g).
 */
record NonlinearCg(Method method, boolean clamp) implements DirectionRule {
    @Override
    public Vector next(Move move, Recorder recorder) {
        Vector change = move.r().minus(move.before());
        double numerator = move.r().dot(method == Method.FR ? move.r() : change);
        double beta = numerator
                / (method == Method.HS ? -move.d().dot(change) : move.before().dot(move.before()));
        beta = clamp ? Math.max(0, beta) : beta;
        if (Double.isFinite(beta)) {
            recorder.beta(beta);
        }
        return move.r().plus(beta, move.d());
    }
}
