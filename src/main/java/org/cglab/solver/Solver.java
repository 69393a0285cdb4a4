package org.cglab.solver;

import org.cglab.formula.BadInput;
import org.cglab.formula.Counted;

/** Runs a method on a problem. */
public final class Solver {
    private Solver() {}

    /** The trace of the run, whatever stops it. Throws {@link BadInput} only if the run cannot begin. */
    public static Trace run(Method asked, Problem problem, Vector start, Settings settings, Progress progress) {
        checkStart(problem, start);
        Method method = asked == Method.CG && problem instanceof Smooth ? Method.FR : asked;
        Recorder recorder =
                new Recorder(method, problem, settings, StoppingRule.of(settings, problem, start), progress);
        if (method != asked) {
            recorder.note("f is not quadratic, so CG means Fletcher–Reeves here.");
        }
        boolean exact = settings.searchFor(method, problem) == Settings.Search.EXACT;
        if (problem instanceof Quadratic quadratic && (method.isLinear() || (method == Method.SD && exact))) {
            if (settings.search() != Settings.Search.AUTO && settings.search() != Settings.Search.EXACT) {
                recorder.note(
                        "The step length has a formula of its own. To see CG with this line search, choose Fletcher–Reeves.");
            }
            return linear(method, quadratic, start, settings, recorder);
        }
        if (method.isLinear()) {
            throw new BadInput(
                    method.title() + " needs a quadratic, and this f is not one. Choose sd, fr, pr, hs or bfgs.");
        }
        DirectionRule rule =
                switch (method) {
                    case SD -> DirectionRule.STEEPEST;
                    case BFGS -> new Bfgs(problem.size());
                    default -> new NonlinearCg(method, settings.clampBeta());
                };
        return new Descent(problem, settings, method, rule, recorder).run(start);
    }

    private static Trace linear(Method method, Quadratic problem, Vector start, Settings settings, Recorder recorder) {
        try {
            LinearMethod run =
                    switch (method) {
                        case SD -> new SteepestDescent(problem, start, recorder);
                        case CD -> new ConjugateDirections(problem, start, recorder, settings);
                        case CGLS -> new LeastSquaresCg(problem, start, recorder);
                        default ->
                            new ConjugateGradient(
                                    problem,
                                    start,
                                    recorder,
                                    method == Method.PCG ? Preconditioner.of(problem, settings) : null,
                                    settings.reorthogonalise());
                    };
            return run.run();
        } catch (Preconditioner.Breakdown breakdown) {
            Vector r = problem.residual(start);
            recorder.point(start.column(), problem.value(start), r.column(), r.norm());
            recorder.note(String.valueOf(breakdown.getMessage()));
            return recorder.finish(Stop.NOT_POSITIVE_DEFINITE, start);
        }
    }

    /** Throws {@link BadInput} if no run can begin here. */
    public static void checkStart(Problem problem, Vector start) {
        if (start.size() != problem.size()) {
            throw new BadInput("The start has " + Counted.of(start.size(), "entry") + ", but the problem has "
                    + problem.size() + " unknowns.");
        }
        if (!Double.isFinite(problem.value(start))) {
            throw new BadInput(
                    "f is not defined at the start " + start + ", or is too large there. Choose another start.");
        }
        Vector r = problem.residual(start);
        if (!r.isFinite() || !Double.isFinite(r.norm())) {
            throw new BadInput("The gradient of f is not defined at the start " + start + ". Choose another start.");
        }
    }
}
