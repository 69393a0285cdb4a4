package org.cglab.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cglab.formula.Real;
import org.cglab.solver.Quantity;
import org.cglab.solver.Stop;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/** Runs as JSON: one object for one run, and an array for several. */
final class JsonReport {
    private static final List<Quantity> FIELDS = List.of(
            Quantity.X, Quantity.F, Quantity.R, Quantity.D, Quantity.ALPHA, Quantity.BETA, Quantity.INVERSE_HESSIAN);

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    static void write(List<Report> reports, List<String> assumptions, PrintWriter out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            if (reports.size() > 1) {
                json.writeStartArray();
            }
            for (Report report : reports) {
                new JsonReport(json).run(report, assumptions);
            }
            if (reports.size() > 1) {
                json.writeEndArray();
            }
        }
        out.print('\n');
    }

    private void run(Report report, List<String> assumptions) throws IOException {
        Trace trace = report.trace();
        json.writeStartObject();
        json.writeStringField("method", trace.method().id());
        json.writeStringField("stop", report.stop().id());
        json.writeNumberField("iterations", report.iterations());
        json.writeNumberField("evaluations", trace.evaluations());
        if (report.stop() == Stop.CONVERGED) {
            json.writeStringField("end_point", report.endPoint().id());
        }
        if (!trace.hasVectors()) {
            json.writeBooleanField("vectors_omitted", true);
        }
        json.writeArrayFieldStart("notes");
        for (String note :
                Stream.concat(assumptions.stream(), report.notes().stream()).toList()) {
            json.writeString(note);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("steps");
        for (int k = 0; k <= report.iterations(); k++) {
            step(report, k);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void step(Report report, int k) throws IOException {
        json.writeStartObject();
        json.writeNumberField("k", k);
        for (Quantity quantity : FIELDS) {
            Optional<Value> value = report.value(k, quantity)
                    .filter(found -> found.isExact() || found.toVector().isFinite());
            if (value.isPresent()) {
                json.writeFieldName(quantity.name().toLowerCase(Locale.ROOT));
                value(quantity, value.get());
            }
        }
        if (report.exact().isEmpty()) {
            if (Double.isFinite(report.residualNorm(k))) {
                json.writeNumberField("residual_norm", report.residualNorm(k));
            }
            if (report.trace().step(k).turn().isRestart()) {
                json.writeBooleanField("restart", true);
            }
        }
        json.writeEndObject();
    }

    private void value(Quantity quantity, Value value) throws IOException {
        switch (quantity) {
            case F, ALPHA, BETA -> number(value.scalar());
            case INVERSE_HESSIAN -> {
                json.writeStartArray();
                for (int row = 0; row < value.rows(); row++) {
                    array(value.entries().subList(row * value.columns(), (row + 1) * value.columns()));
                }
                json.writeEndArray();
            }
            default -> array(value.entries());
        }
    }

    private void array(List<Real> numbers) throws IOException {
        json.writeStartArray();
        for (Real number : numbers) {
            number(number);
        }
        json.writeEndArray();
    }

    private void number(Real number) throws IOException {
        if (number.isExact()) {
            json.writeString(number.toString());
        } else {
            // Adding zero turns a negative zero into a plain one.
            json.writeNumber(number.value() + 0.0);
        }
    }
}
