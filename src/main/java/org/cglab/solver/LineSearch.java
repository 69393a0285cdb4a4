package org.cglab.solver;

/** Chooses a step length along a ray. */
@FunctionalInterface
interface LineSearch {
    enum Outcome {
        /** The trial meets the search's conditions. */
        FOUND,
        /** No trial did; this is the lowest one. */
        BEST_EFFORT,
        UNBOUNDED,
        /** No trial was lower than the origin. */
        FAILED
    }

    record Result(Outcome outcome, Trial trial) {
        static Result bestEffort(Ray ray) {
            return ray.lowest()
                    .map(trial -> new Result(Outcome.BEST_EFFORT, trial))
                    .orElse(new Result(Outcome.FAILED, ray.origin()));
        }
    }

    /** @param guess a step length of about the right size */
    Result search(Ray ray, double guess);

    static LineSearch fixed(double alpha) {
        return (ray, guess) -> {
            Trial trial = ray.at(alpha);
            return new Result(ray.escapes(trial) ? Outcome.UNBOUNDED : Outcome.FOUND, trial);
        };
    }
}
