package org.cglab.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * ‖x_k − x*‖_A at each step of a run on a quadratic.
 *
 * @param estimated whether x* was unknown, so that the error is summed from the decreases of f still to come
 */
public record ErrorHistory(List<Double> norms, boolean estimated) {
    /**
     * The errors of one run among several from the same start. Nothing if the problem has no single minimiser.
     *
     * @param solution the minimiser, if it is known
     */
    public static Optional<ErrorHistory> of(Trace trace, List<Trace> all, Optional<Vector> solution) {
        if (!(trace.problem() instanceof Quadratic problem)) {
            return Optional.empty();
        }
        if (solution.isPresent() && trace.hasVectors()) {
            List<Double> norms = new ArrayList<>();
            for (Step step : trace.steps()) {
                Vector error = step.x().minus(solution.get());
                norms.add(Math.sqrt(Math.max(0, error.dot(problem.times(error)))));
            }
            return Optional.of(new ErrorHistory(List.copyOf(norms), false));
        }
        boolean indefinite = problem.size() <= Quadratic.MAX_DENSE && !problem.isPositiveDefinite();
        if (indefinite || all.stream().noneMatch(run -> run.stop() == Stop.CONVERGED)) {
            return Optional.empty();
        }
        // ‖e_k‖²_A = 2(f_k − f*), and f* is where the best run ended (Hestenes and Stiefel, 1952, theorem 6:1).
        double best =
                all.stream().mapToDouble(ErrorHistory::totalDecrease).max().orElseThrow();
        double remaining = trace.stop() == Stop.CONVERGED ? 0 : best - totalDecrease(trace);
        Double[] norms = new Double[trace.steps().size()];
        for (int k = norms.length - 1; k >= 0; k--) {
            remaining += trace.step(k).decrease();
            norms[k] = remaining > 0 ? Math.sqrt(2 * remaining) : Double.NaN;
        }
        return Optional.of(new ErrorHistory(List.of(norms), true));
    }

    private static double totalDecrease(Trace trace) {
        return trace.steps().stream().mapToDouble(Step::decrease).sum();
    }
}
