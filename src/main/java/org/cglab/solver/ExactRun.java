package org.cglab.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A floating-point run done again in fractions: the same recurrences, with no rounding.
 *
 * @param stop null if the run was cut short because a fraction passed the digit limit
 */
public record ExactRun(
        List<Map<Quantity, Value>> steps, @Nullable Stop stop) {
    /** Why this run cannot be done in fractions, if it cannot. */
    public static Optional<String> obstacle(Trace trace, Value start) {
        if (!(trace.problem() instanceof Quadratic quadratic)) {
            return Optional.of("f is not quadratic");
        }
        if (trace.search() != Settings.Search.EXACT) {
            return Optional.of("the line search is not the exact one");
        }
        if (quadratic.written().isEmpty()) {
            return Optional.of("the matrix has more than " + Matrix.MAX_EXACT_ENTRIES + " entries");
        }
        return quadratic.written().get().isExact() && start.isExact()
                ? Optional.empty()
                : Optional.of("the problem or the start has a number that is not a fraction");
    }

    /** Repeats a run that has no {@link #obstacle}. */
    public static ExactRun of(Trace trace, Value start, int maxDigits) {
        return new ExactRecurrence(trace, maxDigits).run(start);
    }

    public int iterations() {
        return steps.size() - 1;
    }

    public Optional<Value> value(int k, Quantity quantity) {
        return k < steps.size() ? Optional.ofNullable(steps.get(k).get(quantity)) : Optional.empty();
    }
}
