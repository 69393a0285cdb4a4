package org.cglab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cglab.scene.Study;
import org.cglab.solver.Quantity;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/** The table of dᵢᵀAdⱼ or of rᵢᵀrⱼ for the first steps of a small run, in LaTeX. */
public record ProductTable(String heading, String tex) {
    private static final int MAX_ROWS = 4;

    /** @param quantity D or R */
    public static Optional<ProductTable> of(Study study, Quantity quantity, int upTo) {
        Trace trace = study.main();
        Readout readout = new Readout(study, trace);
        int count = Math.min(Math.min(MAX_ROWS, upTo + 1), trace.iterations());
        if (!readout.isReadable() || study.quadratic().isEmpty() || count == 0) {
            return Optional.empty();
        }
        List<Value> vectors = IntStream.range(0, count)
                .mapToObj(k -> readout.value(count, quantity, k).orElseThrow())
                .toList();
        Value metric = quantity == Quantity.D
                ? study.quadratic().get().written().orElseThrow().a()
                : Value.identity(study.problem().size());
        Value table = Value.of(
                count,
                count,
                (i, j) -> vectors.get(i).dot(metric.times(vectors.get(j))).scalar());
        String letter = Dialect.of(study, trace).letter(quantity).tex();
        String heading = letter + "_i^{\\mathsf{T}}" + (quantity == Quantity.D ? "A" : "") + letter + "_j";
        return Optional.of(new ProductTable(
                heading,
                readout.style(count, Stream.of(table), NumberStyle.MAX_FRACTION_DIGITS)
                        .tex(table)));
    }
}
