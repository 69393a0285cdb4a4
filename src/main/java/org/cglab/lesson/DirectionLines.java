package org.cglab.lesson;

import static org.cglab.solver.Quantity.BETA;
import static org.cglab.solver.Quantity.D;
import static org.cglab.solver.Quantity.INVERSE_HESSIAN;
import static org.cglab.solver.Quantity.R;
import static org.cglab.solver.Quantity.X;
import static org.cglab.solver.Quantity.Z;

import org.cglab.formula.Real;
import org.cglab.solver.ConjugateDirections;
import org.cglab.solver.Method;
import org.cglab.solver.Preconditioner;
import org.cglab.solver.Quantity;
import org.cglab.solver.Step;

/** The lines that choose the next direction, each method in its own way. */
final class DirectionLines {
    private DirectionLines() {}

    static void write(Sheet sheet) {
        int k = sheet.k;
        Method method = sheet.trace.method();
        Step.Turn turn = sheet.trace.step(k).turn();
        if (method == Method.BFGS) {
            inverseHessian(sheet, turn);
        }
        if (!sheet.has(D, k)) {
            return;
        }
        Quantity downhill = method == Method.PCG ? Z : R;
        if (method == Method.PCG) {
            precondition(sheet);
        }
        if (turn.isRestart()) {
            sheet.write(D, k, sheet.signed(R, k))
                    .because(
                            turn == Step.Turn.SCHEDULED_RESTART
                                    ? "A restart, as every n steps: forget the old directions and go straight downhill."
                                    : "A restart: the method’s own direction was not downhill, so go straight downhill.");
        } else if (method == Method.BFGS) {
            sheet.write(D, k, sheet.ref(INVERSE_HESSIAN, k).times(sheet.signed(R, k)))
                    .because("Newton’s step, with D standing in for the inverse Hessian.");
        } else if (method == Method.CD) {
            gramSchmidt(sheet);
        } else if (k == 0 || method == Method.SD) {
            sheet.write(D, k, sheet.signed(downhill, k))
                    .because(
                            method == Method.SD
                                    ? "Steepest descent always goes straight downhill."
                                    : "With no earlier direction to respect, the first one is simply downhill.");
        } else {
            beta(sheet);
            Term beta = sheet.signed(BETA, k - 1);
            Term last = sheet.ref(D, k - 1);
            sheet.write(D, k, sheet.signed(downhill, k).plus(beta.times(last)))
                    .because(
                            turn == Step.Turn.UPHILL
                                    ? "This direction is not downhill: the share of the old direction outweighs the new slope."
                                    : "Downhill, plus a share of the last direction. That keeps the new step from undoing the last one.")
                    .unless(sheet.signed(downhill, k - 1).plus(beta.times(last)), PointLines.OLD_RESIDUAL)
                    .unless(sheet.signed(downhill, k).plus(beta.times(sheet.signed(R, k - 1))), PointLines.R_FOR_D)
                    .unless(
                            sheet.signed(downhill, k).negated().plus(beta.times(last)),
                            "The sign of " + sheet.letter(R) + " is reversed: the first term must point downhill.")
                    .unless(sheet.signed(downhill, k).minus(beta.times(last)), "The term with β has the wrong sign.")
                    .unless(sheet.signed(downhill, k), "That is steepest descent’s direction. Add the term with β.");
        }
    }

    private static void precondition(Sheet sheet) {
        Term.Ref m = Sheet.constant(
                "M",
                Preconditioner.written(sheet.a().number(), sheet.trace.settings())
                        .orElseThrow());
        if (sheet.k == 0) {
            sheet.give(m)
                    .because("The " + sheet.trace.settings().preconditioner().title()
                            + " preconditioner: close to A, but easy to solve with.");
        }
        sheet.write(Z, sheet.k, new Term.Pair(Term.Operation.SOLVE, m, sheet.ref(R, sheet.k)))
                .because("Solving with M turns the slope toward the line to the minimiser.");
    }

    private static void beta(Sheet sheet) {
        int k = sheet.k;
        Method method = sheet.trace.method();
        Term r = sheet.ref(R, k);
        Term last = sheet.ref(D, k - 1);
        Term top;
        Term bottom;
        String why = "How much of the last direction to keep, so that the new one is conjugate to it.";
        if (method == Method.CG && sheet.dialect.showsGradient()) {
            Term ad = Sheet.named(sheet.a().times(last));
            top = sheet.product(r.dot(ad), k)
                    .cue(Role.RESIDUAL)
                    .because("How far the new gradient is from being conjugate to the last direction.")
                    .unless(sheet.ref(R, k - 1).dot(ad), PointLines.OLD_RESIDUAL)
                    .ref();
            bottom = Sheet.named(last.dot(ad));
        } else if (method == Method.PR || method == Method.HS) {
            Term change = sheet.write(Symbol.of("q", k - 1, Role.PLAIN), r.minus(sheet.ref(R, k - 1)), k)
                    .cue(Role.RESIDUAL)
                    .because("How " + sheet.letter(R) + " changed over the step.")
                    .ref();
            top = sheet.product(r.dot(change), k)
                    .because("This is small when little has changed, which makes the method restart by itself.")
                    .ref();
            bottom = method == Method.PR
                    ? StepLengthLines.strengthLine(sheet, k - 1)
                    : sheet.product(last.dot(change), k)
                            .because("How the slope along the last direction changed.")
                            .ref()
                            .negatedIf(!sheet.dialect.showsGradient());
            why = method == Method.PR
                    ? "Polak and Ribière’s rule. On a quadratic with exact steps it equals Fletcher and Reeves’s."
                    : "Hestenes and Stiefel’s rule. Some handouts call it Polak–Ribière; the two agree under an exact line search.";
        } else {
            bottom = k == 1 && method == Method.FR
                    ? StepLengthLines.strengthLine(sheet, 0)
                    : Sheet.named(StepLengthLines.strength(sheet, k - 1));
            top = StepLengthLines.strengthLine(sheet, k);
        }
        boolean flip = sheet.dialect.flips(BETA);
        Term ratio = top.over(bottom);
        boolean clamped = sheet.trace.settings().clampBeta() && (method == Method.PR || method == Method.HS);
        Term formula = clamped
                ? new Term.Applied(
                        "\\max\\left(0, #\\right)",
                        "max(0, #)",
                        ratio,
                        value -> value.map(v -> v.signum() < 0 ? Real.ZERO : v))
                : ratio;
        sheet.write(BETA, k - 1, formula.negatedIf(flip))
                .because(why)
                .unless(
                        bottom.over(top).negatedIf(flip),
                        "β is upside down: the new quantity goes on top, and the old one below.")
                .unless(ratio.root().negatedIf(flip), StepLengthLines.NOT_SQUARED);
    }

    private static void gramSchmidt(Sheet sheet) {
        int k = sheet.k;
        int index = k + sheet.dialect.shift(D);
        Symbol name = Symbol.of("v", index, Role.PLAIN);
        Term.Ref v = (sheet.trace.settings().fromResiduals()
                        ? sheet.write(name, sheet.signed(R, k), k)
                                .cue(Role.RESIDUAL)
                                .because("Taking the downhill vector here is the choice that makes this CG.")
                        : sheet.give(new Term.Ref(
                                        name,
                                        ConjugateDirections.seed(
                                                sheet.trace.settings(),
                                                k,
                                                sheet.signed(R, k).value())))
                                .because("The next vector to make conjugate."))
                .ref();
        Term direction = v;
        for (int j = 0; j < k; j++) {
            Term d = sheet.ref(D, j);
            Term ad = Sheet.named(sheet.a().times(d));
            Symbol share = Symbol.of("c", 10 * index + j + sheet.dialect.shift(D), Role.BETA);
            Line line = sheet.write(share, v.dot(ad).over(Sheet.named(d.dot(ad))), k)
                    .cue(Role.PLAIN);
            line.because(
                    line.value().isZero()
                            ? "Zero: v is conjugate to this earlier direction already, so the term vanishes."
                            : "The part of v that lies along this earlier direction, measured in the A product.");
            direction = direction.minus(line.ref().times(d));
        }
        sheet.write(D, k, direction)
                .because(
                        k == 0
                                ? "The first vector is used as it is."
                                : "Take those parts away. What is left is conjugate to every earlier direction.");
    }

    private static void inverseHessian(Sheet sheet, Step.Turn turn) {
        int k = sheet.k;
        if (k == 0 || turn.isRestart()) {
            sheet.state(INVERSE_HESSIAN, k, "I", "I")
                    .because("Nothing is known of the curvature yet, so the estimate is the identity.");
            return;
        }
        int j = k - 1;
        Term old = sheet.ref(INVERSE_HESSIAN, j);
        Term p = sheet.write(
                        Symbol.of(sheet.dialect.isCounted() ? "s" : "p", j, Role.PLAIN),
                        sheet.ref(X, k).minus(sheet.ref(X, j)),
                        k)
                .cue(Role.POINT)
                .because("The move just made.")
                .ref();
        Term change = sheet.dialect.showsGradient()
                ? sheet.ref(R, k).minus(sheet.ref(R, j))
                : sheet.ref(R, j).minus(sheet.ref(R, k));
        Term q = sheet.write(Symbol.of("q", j, Role.PLAIN), change, k)
                .cue(Role.RESIDUAL)
                .because("How the gradient changed over that move. On a quadratic this is A times the move.")
                .ref();
        Term pq = sheet.product(p.dot(q), k)
                .because("The curvature seen along the move. It must be positive.")
                .ref();
        if (pq.value().scalar().signum() <= 0) {
            sheet.write(INVERSE_HESSIAN, k, old)
                    .because("The curvature is not positive, so the estimate stays as it was.");
            return;
        }
        Term dq = sheet.product(old.times(q), k)
                .because("The move that the old estimate expects for this change of gradient.")
                .ref();
        Term tau = sheet.write(Symbol.of("tau", j, Role.PLAIN), q.dot(dq), k)
                .because("The same curvature, as the old estimate has it.")
                .ref();
        Term v = sheet.write(Symbol.of("v", j, Role.PLAIN), p.over(pq).minus(dq.over(tau)), k)
                .because("The gap between the true move and the expected one.")
                .ref();
        Term bracketed = new Term.Ref(
                new Symbol(
                        ((Term.Ref) dq).symbol().id(),
                        "(" + TermWriter.TEX.write(dq) + ")",
                        "(" + TermWriter.TEXT.write(dq) + ")",
                        Role.PLAIN),
                dq.value());
        Term rest = bracketed.outer(bracketed).over(tau);
        sheet.write(
                        INVERSE_HESSIAN,
                        k,
                        old.plus(p.outer(p).over(pq)).minus(rest).plus(tau.times(v.outer(v))))
                .because(
                        "The new estimate takes q to the move. One handout divides by pᵀp in place of pᵀq, which breaks that.")
                .unless(
                        old.plus(p.outer(p).over(p.dot(p))).minus(rest).plus(tau.times(v.outer(v))),
                        "That divides by pᵀp, as one handout does. It must be pᵀq.");
    }
}
