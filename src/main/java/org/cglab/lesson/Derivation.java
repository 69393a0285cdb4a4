package org.cglab.lesson;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Settings;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/**
 * What a lecturer would write for one step of a run. Step 0 is the start, and step k leads from x_{k−1} to x_k and
 * on to the next direction.
 *
 * @param remark why decimals are shown in place of fractions, or the like; often empty
 */
public record Derivation(
        int step, String title, List<String> objective, List<Line> lines, NumberStyle style, String remark) {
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
            scalarsOnly(sheet);
        }
        NumberStyle style = readout.style(k, sheet.lines().stream().map(Line::value));
        String remark = readout.isReadable()
                ? readout.fallback(k, style)
                : "The vectors are too long to write out, so only scalars are shown.";
        String title = (k == 0 ? "Start" : "Step " + k + " of " + trace.iterations()) + " · "
                + trace.method().title();
        return new Derivation(k, title, dialect.objective(study.problem()), sheet.lines(), style, remark);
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

    private static void scalarsOnly(Sheet sheet) {
        int k = sheet.k;
        Method method = sheet.trace.method();
        if (k > 0) {
            Term.Ref d = placeholder(sheet, Quantity.D, k - 1);
            Term formula = d.dot(placeholder(sheet, Quantity.R, k - 1))
                    .over(d.dot(Sheet.constant("A", Value.of(1)).times(d)))
                    .negatedIf(sheet.dialect.showsGradient());
            boolean closed = sheet.trace.search() == Settings.Search.EXACT;
            sheet.state(
                            Quantity.ALPHA,
                            k - 1,
                            closed ? TermWriter.TEX.write(formula) : "",
                            closed ? TermWriter.TEXT.write(formula) : "")
                    .because("The step length along the direction.");
        }
        Symbol r = sheet.dialect.symbol(Quantity.R, k);
        Symbol norm = new Symbol("norm" + k, "\\|" + r.tex() + "\\|", "‖" + r.text() + "‖", Role.RESIDUAL);
        sheet.give(new Term.Ref(norm, Value.of(sheet.trace.step(k).residualNorm())))
                .because("The run stops when this is small enough.");
        if (sheet.has(Quantity.BETA, k - 1)) {
            Quantity other = method == Method.PCG ? Quantity.Z : Quantity.R;
            IntFunction<Term> strength =
                    at -> placeholder(sheet, Quantity.R, at).dot(placeholder(sheet, other, at));
            Term formula = strength.apply(k).over(strength.apply(k - 1)).negatedIf(sheet.dialect.flips(Quantity.BETA));
            boolean linear = method.isLinear();
            sheet.state(
                            Quantity.BETA,
                            k - 1,
                            linear ? TermWriter.TEX.write(formula) : "",
                            linear ? TermWriter.TEXT.write(formula) : "")
                    .because("How much of the last direction the next one keeps.");
        }
        sheet.state(Quantity.F, k, "", "").because("The value of f at this point.");
    }

    /** A vector that appears by name only. */
    private static Term.Ref placeholder(Sheet sheet, Quantity quantity, int at) {
        return new Term.Ref(sheet.dialect.symbol(quantity, at), Value.of(1));
    }

    public String text() {
        return lines.stream().map(line -> line.text(style)).collect(Collectors.joining("\n"));
    }
}
