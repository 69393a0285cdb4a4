package org.cglab.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cglab.formula.Counted;
import org.cglab.formula.Decimals;
import org.ejml.data.DMatrixRMaj;

/** Collects a run as it goes. Vectors are copied, and all are let go once there are too many to keep. */
final class Recorder {
    /** Trials are kept for this many steps, far more than anyone looks through. */
    private static final int MAX_STEPS_WITH_TRIALS = 10_000;

    private static final class Draft {
        double f;
        double residualNorm;
        OptionalDouble alpha = OptionalDouble.empty();
        OptionalDouble beta = OptionalDouble.empty();
        double decrease;
        final Map<Quantity, Vector> vectors = new EnumMap<>(Quantity.class);
        List<Trial> trials = List.of();
        Step.Turn turn = Step.Turn.AS_USUAL;
    }

    private final Method method;
    private final Problem problem;
    private final Settings settings;
    private final StoppingRule rule;
    private final Progress progress;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean keeping = true;
    private int evaluations;

    Recorder(Method method, Problem problem, Settings settings, StoppingRule rule, Progress progress) {
        this.method = method;
        this.problem = problem;
        this.settings = settings;
        this.rule = rule;
        this.progress = progress;
    }

    StoppingRule rule() {
        return rule;
    }

    /** Begins the next step. */
    void point(DMatrixRMaj x, double f, DMatrixRMaj r, double residualNorm) {
        if (keeping && (long) problem.size() * drafts.size() > Trace.MAX_KEPT_ENTRIES) {
            keeping = false;
            drafts.forEach(draft -> draft.vectors.clear());
            note("Unknowns × steps passed 5 million, so the steps keep norms and scalars but no vectors.");
        }
        drafts.add(new Draft());
        current().f = f;
        current().residualNorm = residualNorm;
        vector(Quantity.X, x);
        vector(Quantity.R, r);
        progress.report(rule.fraction(drafts.size() - 1, drafts.get(0).residualNorm, residualNorm));
    }

    void vector(Quantity quantity, DMatrixRMaj column) {
        if (keeping) {
            current().vectors.put(quantity, new Vector(column.copy()));
        }
    }

    /** The β that formed the current direction, which belongs to the step before. */
    void beta(double beta) {
        drafts.get(drafts.size() - 2).beta = OptionalDouble.of(beta);
    }

    void turn(Step.Turn turn) {
        current().turn = turn;
    }

    void searched(List<Trial> trials) {
        evaluations += trials.size();
        current().trials = drafts.size() <= MAX_STEPS_WITH_TRIALS ? List.copyOf(trials) : List.of();
    }

    void move(double alpha, double decrease) {
        current().alpha = OptionalDouble.of(alpha);
        current().decrease = decrease;
    }

    void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    private Draft current() {
        return drafts.get(drafts.size() - 1);
    }

    Trace finish(Stop stop, Vector end) {
        List<Step> steps = new ArrayList<>();
        for (Draft d : drafts) {
            steps.add(new Step(
                    steps.size(),
                    d.f,
                    d.residualNorm,
                    d.alpha,
                    d.beta,
                    d.decrease,
                    Collections.unmodifiableMap(d.vectors),
                    d.trials,
                    d.turn));
        }
        if (stop == Stop.MAX_ITERATIONS && rule.maxIterations() > 0) {
            note("The limit of " + Counted.of(rule.maxIterations(), "step") + " was reached with ‖r‖ = "
                    + Decimals.significant(current().residualNorm, 3) + ".");
        }
        Verdict verdict = Verdict.on(problem, end, stop);
        verdict.note().ifPresent(this::note);
        return new Trace(
                method,
                problem,
                settings,
                rule.tolerance(),
                List.copyOf(steps),
                stop,
                evaluations,
                end,
                verdict.endPoint(),
                List.copyOf(notes));
    }
}
