package org.cglab.lesson;

import java.util.Optional;
import java.util.stream.Stream;
import org.cglab.scene.Study;
import org.cglab.solver.ExactRun;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/** The numbers of one run as the user sees them: exact as far as fractions reach, and in the notation's signs. */
final class Readout {
    /** Exact values are followed this far, although only shorter ones are shown as fractions. */
    private static final int MAX_DIGITS = 40;

    private final Study study;
    private final Trace trace;
    private final Dialect dialect;
    private final Optional<ExactRun> exact;

    Readout(Study study, Trace trace) {
        this.study = study;
        this.trace = trace;
        this.dialect = Dialect.of(study, trace);
        // Where rounding changes the number of steps, decimals show the run that the plot shows.
        this.exact = !isReadable()
                ? Optional.empty()
                : study.exact(trace, MAX_DIGITS)
                        .filter(run -> study.look().fractions()
                                || run.stop() == null
                                || run.iterations() == trace.iterations());
    }

    /** Whether the vectors are short enough to write out. */
    boolean isReadable() {
        return trace.hasVectors()
                && study.problem().size() <= Quadratic.MAX_READABLE
                && study.quadratic()
                        .map(quadratic -> quadratic.written().isPresent())
                        .orElse(true);
    }

    boolean isExact(int step) {
        return exact.filter(run -> step <= run.iterations()).isPresent();
    }

    /** A quantity at step k, from the run that the page or row {@code step} is written from. */
    Optional<Value> value(int step, Quantity quantity, int k) {
        Optional<Value> value = isExact(step)
                ? exact.orElseThrow().value(k, quantity)
                : trace.step(k).value(quantity);
        return value.map(found -> dialect.flips(quantity) ? found.negate() : found);
    }

    NumberStyle style(int step, Stream<Value> values, int maxDigits) {
        return new NumberStyle(
                        study.look().fractions() && isExact(step), study.look().digits())
                .fitting(values, maxDigits);
    }

    /** Why a page is in decimals although fractions were asked for; empty if there is nothing to explain. */
    String fallback(int step, NumberStyle style) {
        if (!study.look().fractions()
                || style.fractions()
                || !isReadable()
                || study.quadratic().isEmpty()) {
            return "";
        }
        if (exact.isPresent() && exact.get().stop() != null && !isExact(step)) {
            return "In exact arithmetic the run has ended; this step comes from rounding.";
        }
        return ExactRun.obstacle(trace, study.start())
                .map(reason -> "Decimals, since " + reason + ".")
                .orElse("Decimals, since the fractions pass " + NumberStyle.MAX_FRACTION_DIGITS + " digits.");
    }
}
