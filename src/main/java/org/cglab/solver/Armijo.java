package org.cglab.solver;

/** Backtracking: the first of α = 1, ½, ¼, … with φ(α) ≤ φ(0) + c₁αφ′(0). */
record Armijo(double c1) implements LineSearch {
    @Override
    public Result search(Ray ray, double guess) {
        for (double alpha = 1; alpha > 1e-18 * Math.min(1, ray.unit()) && alpha > 0; alpha /= 2) {
            Trial trial = ray.at(alpha);
            if (ray.escapes(trial)) {
                return new Result(Outcome.UNBOUNDED, trial);
            }
            if (trial.isFinite() && ray.rise(trial) <= c1 * alpha * ray.origin().slope()) {
                return new Result(Outcome.FOUND, trial);
            }
        }
        return Result.bestEffort(ray);
    }
}
