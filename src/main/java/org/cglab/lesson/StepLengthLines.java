package org.cglab.lesson;

import static org.cglab.solver.Quantity.ALPHA;
import static org.cglab.solver.Quantity.D;
import static org.cglab.solver.Quantity.R;
import static org.cglab.solver.Quantity.X;
import static org.cglab.solver.Quantity.Z;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cglab.formula.Counted;
import org.cglab.formula.Real;
import org.cglab.solver.Method;
import org.cglab.solver.Value;

/** The lines that find how far to go. */
final class StepLengthLines {
    static final String NOT_SQUARED =
            "That uses the length of the vector. The formula has the length squared, so take no root.";

    private StepLengthLines() {}

    /** α as a quotient. Returns the product of the matrix with the direction, for the later lines to use. */
    static Term closedForm(Sheet sheet) {
        int j = sheet.k - 1;
        Method method = sheet.trace.method();
        Term r = sheet.ref(R, j);
        Term d = method == Method.SD && !sheet.dialect.addsB() ? r : sheet.ref(D, j);
        boolean bySlope =
                method == Method.CD || (sheet.dialect.showsGradient() && method != Method.PCG && method != Method.CGLS);
        Term top = bySlope ? (sheet.dialect.showsGradient() ? r.dot(d) : d.dot(r)) : strength(sheet, j);
        if (bySlope) {
            sheet.product(top, j).cue(Role.RESIDUAL).because("How steeply f changes along the direction.");
        } else if (j == 0 || method == Method.SD) {
            strengthLine(sheet, j);
        }
        Term matrix = method == Method.CGLS ? sheet.c() : sheet.a();
        Term ad = sheet.product(matrix.times(d), j)
                .cue(Role.DIRECTION)
                .because("The one product with the matrix that this step needs. It is used twice, so keep it.")
                .unless(matrix.times(sheet.signed(R, j)), PointLines.R_FOR_D)
                .ref();
        Term wrongCurvature = r.dot(method == Method.CGLS ? matrix.dot(matrix.times(r)) : matrix.times(r));
        Term curvature = sheet.product(
                        method == Method.CGLS ? new Term.Pair(Term.Operation.NORM, ad, ad) : d.dot(ad), j)
                .cue(Role.STEP)
                .because("Along the direction f is a parabola, and this is how sharply it curves.")
                .unless(wrongCurvature, PointLines.R_FOR_D)
                .unless(d.dot(d), "That leaves out the matrix between the two vectors.")
                .ref();
        Term numerator = Sheet.named(top).negatedIf(bySlope && sheet.dialect.showsGradient());
        Line line = sheet.write(ALPHA, j, numerator.over(curvature))
                .because("Slope over curvature: the step that reaches the bottom of the parabola.")
                .unless(numerator.over(wrongCurvature), PointLines.R_FOR_D)
                .unless(curvature.over(numerator), "That is upside down: the curvature goes below the line.")
                .unless(numerator.root().over(curvature), NOT_SQUARED);
        if (j > 0) {
            line.unless(sheet.square(j - 1).over(curvature), PointLines.OLD_RESIDUAL);
        }
        return ad;
    }

    /** rᵀr, or rᵀz with a preconditioner: the numerator of α, and both parts of β. */
    static Term strength(Sheet sheet, int at) {
        return sheet.trace.method() == Method.PCG ? sheet.ref(R, at).dot(sheet.ref(Z, at)) : sheet.square(at);
    }

    static Term strengthLine(Sheet sheet, int at) {
        Term strength = strength(sheet, at);
        Line line = sheet.product(strength, at)
                .cue(Role.RESIDUAL)
                .because((sheet.trace.method() == Method.PCG
                                ? "The squared length as the preconditioner measures it."
                                : "The squared length of " + sheet.letter(R) + ".")
                        + " It says how much is left to do.")
                .unless(strength.root(), NOT_SQUARED);
        if (at > 0) {
            line.unless(strength(sheet, at - 1), PointLines.OLD_RESIDUAL);
        }
        return line.ref();
    }

    /** φ written out, differentiated and set to zero. */
    static void byCalculus(Sheet sheet) {
        int j = sheet.k - 1;
        Symbol t = sheet.dialect.letter(ALPHA);
        Symbol phi = new Symbol("phi" + j, "\\varphi(" + t.tex() + ")", "φ(" + t.text() + ")", Role.PLAIN);
        Line along = sheet.write(phi, new Term.Along(sheet.quadratic(), sheet.ref(X, j), t, sheet.ref(D, j)), j)
                .in(t)
                .cue(Role.STEP)
                .because("Put the ray into f. What is left is a parabola in the one unknown " + t.text() + ".");
        Symbol slope = new Symbol("dphi" + j, "\\varphi'(" + t.tex() + ")", "φ′(" + t.text() + ")", Role.PLAIN);
        UnaryOperator<Value> differentiate =
                c -> Value.column(List.of(c.get(0, 0).times(Real.of(2)), c.get(1, 0)));
        Term.Ref line = sheet.write(
                        slope,
                        new Term.Applied(
                                "\\frac{d}{d" + t.tex() + "}#", "d/d" + t.text() + " #", along.ref(), differentiate),
                        j)
                .in(t)
                .cue(Role.STEP)
                .because("Differentiate. The parabola is lowest where this is zero.")
                .ref();
        Term atZero = new Term.Ref(
                new Symbol(slope.id() + "#1", "\\varphi'(0)", "φ′(0)", Role.PLAIN),
                Value.of(line.number().get(1, 0)));
        Term curvature = new Term.Ref(
                new Symbol(slope.id() + "#0", "\\varphi''", "φ″", Role.PLAIN),
                Value.of(line.number().get(0, 0)));
        sheet.write(ALPHA, j, atZero.over(curvature).negated())
                .because("Solve φ′(" + t.text() + ") = 0: minus the constant term, over the coefficient of " + t.text()
                        + ".")
                .unless(
                        curvature.over(atZero).negated(),
                        "That is upside down: divide by the coefficient of " + t.text() + ".");
    }

    static void bySearch(Sheet sheet) {
        int j = sheet.k - 1;
        Symbol t = sheet.dialect.letter(ALPHA);
        Symbol slope = new Symbol("slope" + j, "\\varphi'(0)", "φ′(0)", Role.PLAIN);
        sheet.write(slope, sheet.signed(R, j).negated().dot(sheet.ref(D, j)), j)
                .cue(Role.DIRECTION)
                .because("The slope of f along the direction. It must be negative for a short step to go down.");
        int trials = sheet.trace.step(j).trials().size();
        String count = trials == 0 ? "" : " It took " + Counted.of(trials, "trial") + ".";
        String along = "f(" + sheet.ref(X, j).symbol().tex() + " + " + t.tex()
                + sheet.ref(D, j).symbol().tex() + ")";
        switch (sheet.trace.search()) {
            case WOLFE ->
                sheet.state(ALPHA, j, "\\text{strong Wolfe step}", "strong Wolfe step")
                        .because("The first trial at which f has fallen enough and the slope has flattened enough."
                                + count);
            case ARMIJO ->
                sheet.state(ALPHA, j, "\\text{Armijo step}", "Armijo step")
                        .because("Halve the step, from 1, until f falls enough." + count);
            case FIXED ->
                sheet.state(ALPHA, j, "\\text{fixed step}", "fixed step")
                        .because("The same step length every time, whatever f does.");
            case EXACT, AUTO ->
                sheet.state(ALPHA, j, "\\arg\\min\\, " + along, "argmin φ")
                        .because("The first minimum along the ray, found numerically." + count);
        }
    }
}
