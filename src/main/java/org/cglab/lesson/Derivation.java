package org.cglab.lesson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cglab.formula.Formula;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Settings;
import org.cglab.solver.Trace;

/**
 * What a lecturer would write for one step of a run. Step 0 is the start, and step k leads from x_{k−1} to x_k and
 * on to the next direction.
 *
 * @param remark why decimals are shown in place of fractions, or the like; often empty
 */
public record Derivation(
        int step, String title, List<String> objective, List<Line> lines, NumberStyle style, String remark) {
    /** In characters of LaTeX. A longer function would crowd out the lines, so it is left out of the objective. */
    private static final int MAX_HEADED_FORMULA = 140;

    /** The derivation of the study's main run. A step past its end gives the last one. */
    public static Derivation of(Study study, int step) {
        return of(study, study.main(), step);
    }

    public static Derivation of(Study study, Trace trace, int step) {
        int k = Math.min(step, trace.iterations());
        Readout readout = new Readout(study, trace);
        Dialect dialect = Dialect.of(study, trace);
        Sheet sheet = new Sheet(trace, dialect, readout, k);
        if (readout.isReadable()) {
            inFull(sheet);
        } else {
            ScalarLines.write(sheet);
        }
        NumberStyle style = readout.style(k, sheet.lines().stream().map(Line::value), NumberStyle.MAX_FRACTION_DIGITS);
        String remark = readout.isReadable()
                ? readout.fallback(k, style)
                : "The vectors are too long to write out, so only scalars are shown.";
        String title = step > k
                ? trace.method().title() + " ended at step " + k
                : heading(trace, step) + " · " + trace.method().title();
        Stream<String> function = study
                .problem()
                .formula()
                .filter(formula -> study.quadratic().isEmpty())
                .map(Formula::tex)
                .filter(tex -> tex.length() <= MAX_HEADED_FORMULA)
                .map(tex -> "f = " + tex + ",\\;\\;")
                .stream();
        List<String> objective = Stream.concat(function, dialect.objective(study.problem()).stream())
                .toList();
        return new Derivation(k, title, objective, sheet.lines(), style, remark);
    }

    /** Where a run stands when the animation is at this step, which may be after the run has ended. */
    public static String heading(Trace trace, int step) {
        return step == 0
                ? "Start"
                : step > trace.iterations()
                        ? "Ended at step " + trace.iterations()
                        : "Step " + step + " of " + trace.iterations();
    }

    private static void inFull(Sheet sheet) {
        Trace trace = sheet.trace;
        boolean parabola = trace.problem() instanceof Quadratic && trace.search() == Settings.Search.EXACT;
        Term ad = null;
        if (sheet.k == 0) {
            PointLines.givens(sheet);
        } else {
            if (parabola && (trace.method().isLinear() || trace.method() == Method.SD)) {
                ad = StepLengthLines.closedForm(sheet);
            } else if (parabola) {
                StepLengthLines.byCalculus(sheet);
            } else {
                StepLengthLines.bySearch(sheet);
            }
            PointLines.move(sheet);
        }
        if (ad == null || sheet.dialect.showsGradient() || trace.method() == Method.CGLS) {
            PointLines.residual(sheet);
        } else {
            PointLines.updatedResidual(sheet, ad);
        }
        DirectionLines.write(sheet);
        if (!sheet.has(Quantity.D, sheet.k)) {
            PointLines.height(sheet);
        }
    }

    /** Every line of the main run's first steps, by its id. */
    static Map<String, Place> places(Study study, int steps) {
        Map<String, Place> places = new LinkedHashMap<>();
        for (int step = 0; step <= Math.min(steps, study.main().iterations()); step++) {
            List<Line> lines = of(study, step).lines();
            for (int line = 0; line < lines.size(); line++) {
                places.putIfAbsent(lines.get(line).symbol().id(), new Place(step, line));
            }
        }
        return places;
    }

    public String text() {
        return lines.stream().map(line -> line.text(style)).collect(Collectors.joining("\n"));
    }
}
