package org.cglab.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that a line search sees: φ(α) = f(x + αd) and its slope. It keeps every trial, in order. */
final class Ray {
    private final Problem problem;
    private final Vector x;
    private final Vector d;
    private final Trial origin;
    private final double noise;
    private final List<Trial> trials = new ArrayList<>();

    /** @param noise differences in f below this may be rounding error alone */
    Ray(Problem problem, Vector x, Vector d, Trial origin, double noise) {
        this.problem = problem;
        this.x = x;
        this.d = d;
        this.origin = origin;
        this.noise = noise;
    }

    Trial origin() {
        return origin;
    }

    Trial at(double alpha) {
        Vector point = x.plus(alpha, d);
        Trial trial =
                new Trial(alpha, problem.value(point), -problem.residual(point).dot(d));
        trials.add(trial);
        return trial;
    }

    List<Trial> trials() {
        return trials;
    }

    /**
     * φ(α) − φ(0). Where rounding swamps the difference, the slopes still give it, as in Hager and Zhang's approximate
     * Wolfe conditions (2005).
     */
    double rise(Trial trial) {
        double difference = trial.value() - origin.value();
        double bySlopes = trial.alpha() * (origin.slope() + trial.slope()) / 2;
        return Math.abs(difference) <= noise && Math.abs(bySlopes) <= noise ? bySlopes : difference;
    }

    /** The α that moves as far as x is from the origin, or one unit if that is more. */
    double unit() {
        return Math.max(1, x.norm()) / d.norm();
    }

    /** Whether f is still falling at a point so far away, or so low, that it must be taken to fall for ever. */
    boolean escapes(Trial trial) {
        return trial.value() < -1e150
                || (problem instanceof Smooth && trial.alpha() > 1e15 * unit() && trial.slope() < 0 && rise(trial) < 0);
    }

    /** The lowest trial, if it is below the origin. */
    Optional<Trial> lowest() {
        return trials.stream()
                .filter(trial -> trial.isFinite() && trial.value() < origin.value())
                .min(Comparator.comparingDouble(Trial::value));
    }
}
