package org.cglab.solver;

/**
 * The first local minimum along the ray, to full precision. It walks out in growing strides until φ turns upward,
 * shortening a stride that may have jumped a dip, and then closes in on φ′ = 0.
 */
final class ExactSearch implements LineSearch {
    private static final int MAX_TRIALS = 600;
    private static final double GROWTH = 1.5;

    @Override
    public Result search(Ray ray, double guess) {
        Trial low = ray.origin();
        double stride = Math.min(guess / 4, ray.unit() / 100);
        while (ray.trials().size() < MAX_TRIALS) {
            Trial next = ray.at(low.alpha() + stride);
            if (ray.escapes(next)) {
                return new Result(Outcome.UNBOUNDED, next);
            }
            if (isPast(ray, low, next)) {
                return closeIn(ray, low, next);
            }
            boolean rough = mayHideDip(ray, low, next) && stride > 1e-4 * next.alpha();
            low = rough ? low : next;
            stride *= rough ? 0.3 : GROWTH;
        }
        return Result.bestEffort(ray);
    }

    private static boolean isPast(Ray ray, Trial low, Trial trial) {
        return !trial.isFinite() || trial.slope() >= 0 || ray.rise(trial) > ray.rise(low);
    }

    /** Fritsch and Carlson's test (1980): outside this circle, the cubic through both trials need not be monotone. */
    private static boolean mayHideDip(Ray ray, Trial a, Trial b) {
        double chord = (ray.rise(b) - ray.rise(a)) / (b.alpha() - a.alpha());
        return Math.hypot(a.slope(), b.slope()) > -3 * chord;
    }

    private static Result closeIn(Ray ray, Trial from, Trial to) {
        Trial low = from;
        Trial high = to;
        Trial older = low;
        Trial newer = high;
        double enough = 1e-15 * -ray.origin().slope();
        for (int i = 0; i < 200 && high.alpha() - low.alpha() > 2 * Math.ulp(high.alpha()); i++) {
            boolean signChange = high.isFinite() && high.slope() >= 0;
            if (signChange && Math.abs(newer.slope()) <= enough && ray.rise(newer) <= 0) {
                return new Result(Outcome.FOUND, newer);
            }
            double secant =
                    newer.alpha() - newer.slope() * (newer.alpha() - older.alpha()) / (newer.slope() - older.slope());
            boolean closing = Math.abs(newer.slope()) <= 0.7 * Math.abs(older.slope()) || i % 2 == 0;
            if (signChange
                    && Math.abs(secant - newer.alpha()) <= 4 * Math.ulp(secant)
                    && ray.rise(newer) < 0
                    && Math.abs(newer.slope()) < 1e9 * enough) {
                return new Result(Outcome.FOUND, newer);
            }
            boolean usable = signChange && closing && secant > low.alpha() && secant < high.alpha();
            older = newer;
            newer = ray.at(usable ? secant : (low.alpha() + high.alpha()) / 2);
            // Close to the minimum the values differ by rounding alone, and only the slope tells the side.
            boolean narrow = signChange && high.alpha() - low.alpha() < 1e-3 * high.alpha();
            boolean level = newer.isFinite() && Math.abs(newer.slope()) < 1e10 * enough && ray.rise(newer) < 0;
            boolean bySlope = newer.isFinite() && (narrow || level);
            if (bySlope ? newer.slope() >= 0 : isPast(ray, low, newer)) {
                high = newer;
            } else {
                low = newer;
            }
        }
        Trial flattest = high.isFinite() && Math.abs(high.slope()) < Math.abs(low.slope()) ? high : low;
        boolean stationary = Math.abs(flattest.slope()) <= 0.1 * -ray.origin().slope() && ray.rise(flattest) < 0;
        return stationary ? new Result(Outcome.FOUND, flattest) : Result.bestEffort(ray);
    }
}
