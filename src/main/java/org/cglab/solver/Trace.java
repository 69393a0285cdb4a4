package org.cglab.solver;

import java.util.List;
import org.cglab.formula.Counted;

/**
 * The immutable record of one run. Everything that the app shows is read from one.
 *
 * @param method the method that ran, which is FR when CG was asked of a function that is not quadratic
 * @param evaluations the points at which line searches evaluated f
 * @param end the last point, kept even when the steps' vectors are not
 * @param notes what the user should know about the run, in sentences
 */
public record Trace(
        Method method,
        Problem problem,
        Settings settings,
        double tolerance,
        List<Step> steps,
        Stop stop,
        int evaluations,
        Vector end,
        EndPoint endPoint,
        List<String> notes) {
    /** The most unknowns times steps for which every step keeps its vectors. */
    public static final int MAX_KEPT_ENTRIES = 5_000_000;

    /** What the second derivatives say of the last point. */
    public enum EndPoint implements Named {
        MINIMUM,
        SADDLE,
        MAXIMUM,
        UNCLEAR
    }

    public int iterations() {
        return steps.size() - 1;
    }

    public Step step(int k) {
        return steps.get(k);
    }

    public boolean hasVectors() {
        return !steps.get(0).vectors().isEmpty();
    }

    public Settings.Search search() {
        return settings.searchFor(method, problem);
    }

    /** "2 steps", with the reason for stopping unless it converged. */
    public String outcome() {
        String count = Counted.of(iterations(), "step");
        if (stop != Stop.CONVERGED) {
            return count + ", " + stop.phrase();
        }
        return endPoint == EndPoint.SADDLE || endPoint == EndPoint.MAXIMUM ? count + ", at a " + endPoint.id() : count;
    }
}
