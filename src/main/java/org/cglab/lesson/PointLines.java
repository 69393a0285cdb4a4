package org.cglab.lesson;

import static org.cglab.solver.Quantity.ALPHA;
import static org.cglab.solver.Quantity.D;
import static org.cglab.solver.Quantity.R;
import static org.cglab.solver.Quantity.S;
import static org.cglab.solver.Quantity.X;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cglab.solver.Method;
import org.cglab.solver.Problem;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Settings;
import org.cglab.solver.Value;

/** The lines that say where a run is: what is given, the new point, and the residual there. */
final class PointLines {
    static final String OLD_RESIDUAL = "That uses the old residual. Take the one at the newest point.";
    static final String R_FOR_D =
            "That has the residual where the direction belongs. They are equal only on the first step.";

    private PointLines() {}

    static void givens(Sheet sheet) {
        if (sheet.trace.problem() instanceof Quadratic quadratic) {
            if (quadratic.isLeastSquares()) {
                sheet.give(sheet.c())
                        .because("Each row of C is one equation. There may be more equations than unknowns.");
                sheet.give(Sheet.constant("y", quadratic.rhs())).because("The values that Cx should come close to.");
            }
            if (sheet.trace.method() != Method.CGLS) {
                boolean normal = quadratic.isLeastSquares();
                sheet.give(sheet.a())
                        .because(
                                normal
                                        ? "This method works on the normal equations, where A = CᵀC."
                                        : "A holds the second derivatives of f. It gives the contours their shape.");
                sheet.give(sheet.b())
                        .because("The minimiser solves " + (sheet.dialect.addsB() ? "Ax + b = 0." : "Ax = b.")
                                + " Mind the sign of b: it differs between notations.");
            }
        }
        sheet.state(X, 0, "", "").because("The starting guess.");
    }

    static void move(Sheet sheet) {
        int j = sheet.k - 1;
        Term x = sheet.ref(X, j);
        Term alpha = sheet.ref(ALPHA, j);
        sheet.write(X, sheet.k, x.plus(alpha.times(sheet.ref(D, j))))
                .because("Move along " + sheet.letter(D) + " by the step length just found.")
                .unless(x.plus(alpha.times(sheet.signed(R, j))), R_FOR_D)
                .unless(
                        x.minus(alpha.times(sheet.ref(D, j))),
                        "That moves against the direction. The direction already points downhill, so add.")
                .unless(alpha.times(sheet.ref(D, j)), "That is the move alone. Add it to the point you were at.");
    }

    /** The residual from its definition. */
    static void residual(Sheet sheet) {
        int k = sheet.k;
        Term x = sheet.ref(X, k);
        boolean uphill = sheet.dialect.showsGradient();
        Line line;
        if (sheet.trace.method() == Method.CGLS) {
            Term misfit = k == 0
                    ? Sheet.constant("y", sheet.quadratic().rhs())
                            .minus(sheet.c().times(x))
                    : sheet.ref(S, k - 1)
                            .minus(sheet.ref(ALPHA, k - 1)
                                    .times(Sheet.named(sheet.c().times(sheet.ref(D, k - 1)))));
            sheet.write(S, k, misfit).because("The misfit: how far each equation is from holding.");
            line = sheet.write(R, k, sheet.c().dot(sheet.ref(S, k)).negatedIf(uphill));
        } else if (sheet.trace.problem() instanceof Quadratic) {
            Term ax = sheet.a().times(x);
            Function<Term, Term> from = b -> sheet.dialect.addsB() ? ax.plus(b).negatedIf(!uphill) : b.minus(ax);
            line = sheet.write(R, k, from.apply(sheet.b()))
                    .unless(
                            from.apply(sheet.b().negated()),
                            "That has the sign of b the other way. Here the objective has "
                                    + (sheet.dialect.addsB() ? "+" : "−") + " bᵀx.");
        } else {
            Problem problem = sheet.trace.problem();
            line = sheet.write(
                    R,
                    k,
                    new Term.Applied(
                                    "\\nabla f(#)",
                                    "∇f(#)",
                                    x,
                                    at -> Value.of(problem.residual(at.toVector()))
                                            .negate())
                            .negatedIf(!uphill));
        }
        explain(sheet, line);
    }

    /** The residual from the last one, with the product Ad that the step length needed anyway. */
    static void updatedResidual(Sheet sheet, Term ad) {
        int j = sheet.k - 1;
        Term r = sheet.ref(R, j);
        Term alpha = sheet.ref(ALPHA, j);
        explain(
                sheet,
                sheet.write(R, sheet.k, r.minus(alpha.times(ad)))
                        .unless(r.minus(alpha.times(sheet.a().times(r))), R_FOR_D)
                        .unless(r.plus(alpha.times(ad)), "The correction has the wrong sign: it is subtracted.")
                        .unless(
                                r.minus(alpha.times(sheet.ref(D, j))),
                                "That leaves out A: the residual changes by a multiple of A times the direction."));
    }

    private static void explain(Sheet sheet, Line line) {
        String meaning = sheet.dialect.showsGradient()
                ? "The gradient points straight uphill"
                : "This is −∇f: it points straight downhill";
        boolean exactStep = sheet.k > 0 && sheet.trace.search() == Settings.Search.EXACT;
        line.because(
                        line.value().isZero()
                                ? "It is zero, so f has no slope here and the run is over."
                                : meaning
                                        + (exactStep
                                                ? ". It is at right angles to the last direction, because the step was exact."
                                                : ", at right angles to the contour."))
                .unless(
                        line.term().negated(),
                        sheet.dialect.showsGradient()
                                ? "The sign is reversed. In this notation g is the gradient itself, which points uphill."
                                : "The sign is reversed: that is the gradient. Here " + sheet.letter(R)
                                        + " is minus the gradient.");
        if (sheet.k > 0) {
            line.unless(sheet.ref(R, sheet.k - 1), OLD_RESIDUAL);
        }
    }

    static void height(Sheet sheet) {
        Problem problem = sheet.trace.problem();
        UnaryOperator<Value> f = x -> problem instanceof Quadratic quadratic && x.isExact()
                ? quadratic.written().orElseThrow().value(x)
                : Value.of(problem.value(x.toVector()));
        sheet.write(Quantity.F, sheet.k, new Term.Applied("f(#)", "f(#)", sheet.ref(X, sheet.k), f))
                .because("The value of f where the run ends.");
    }
}
