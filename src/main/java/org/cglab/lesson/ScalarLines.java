package org.cglab.lesson;

import static org.cglab.solver.Quantity.ALPHA;
import static org.cglab.solver.Quantity.BETA;

import org.cglab.solver.Method;
import org.cglab.solver.Quantity;
import org.cglab.solver.Settings;
import org.cglab.solver.Step;
import org.cglab.solver.Value;

/** The lines of a step whose vectors are too long to write out: its inner products, and what follows from them. */
final class ScalarLines {
    private ScalarLines() {}

    static void write(Sheet sheet) {
        int k = sheet.k;
        Method method = sheet.trace.method();
        boolean quotient = sheet.trace.search() == Settings.Search.EXACT
                && k > 0
                && sheet.trace.step(k - 1).decrease() > 0;
        if (quotient) {
            Term.Ref d = named(sheet, Quantity.D, k - 1);
            Term top = sheet.give(strength(sheet, k - 1))
                    .because("How steeply f falls along the direction.")
                    .ref();
            Value curvature = top.value().over(sheet.ref(ALPHA, k - 1).number());
            Term bottom = sheet.give(new Term.Ref(
                            Sheet.named(d.dot(Sheet.constant("A", Value.of(1)).times(d)))
                                    .symbol(),
                            curvature))
                    .because("How sharply f curves along it.")
                    .ref();
            sheet.write(ALPHA, k - 1, top.over(bottom))
                    .because("Slope over curvature: the step to the lowest point of the line.");
        } else if (k > 0) {
            sheet.state(ALPHA, k - 1, "", "").because("The step length that the line search chose.");
        }
        Symbol r = sheet.dialect.symbol(Quantity.R, k);
        Symbol norm = new Symbol("norm" + k, "\\|" + r.tex() + "\\|", "‖" + r.text() + "‖", Role.RESIDUAL);
        sheet.give(new Term.Ref(norm, Value.of(sheet.trace.step(k).residualNorm())))
                .because("The run stops when this is small enough.");
        if (sheet.has(BETA, k - 1)) {
            boolean ratio = quotient && method.isLinear() && sheet.trace.step(k).decrease() > 0;
            Line beta = ratio
                    ? sheet.write(
                            BETA,
                            k - 1,
                            strength(sheet, k).over(strength(sheet, k - 1)).negatedIf(sheet.dialect.flips(BETA)))
                    : sheet.state(BETA, k - 1, "", "");
            beta.because("How much of the last direction the next one keeps.");
        }
        sheet.state(Quantity.F, k, "", "").because("The value of f at this point.");
    }

    /** The numerator of α. The trace holds it as the decrease in f, which is ½α times it. */
    private static Term.Ref strength(Sheet sheet, int at) {
        Method method = sheet.trace.method();
        Term r = named(sheet, Quantity.R, at);
        Term product = method == Method.PCG
                ? r.dot(named(sheet, Quantity.Z, at))
                : method == Method.CD || method == Method.BFGS
                        ? named(sheet, Quantity.D, at).dot(r).negatedIf(sheet.dialect.showsGradient())
                        : r.dot(r);
        Step step = sheet.trace.step(at);
        return new Term.Ref(
                Sheet.named(product).symbol(),
                Value.of(2 * step.decrease() / step.alpha().orElseThrow()));
    }

    /** A vector that appears by name only. */
    private static Term.Ref named(Sheet sheet, Quantity quantity, int at) {
        return new Term.Ref(sheet.dialect.symbol(quantity, at), Value.of(1));
    }
}
