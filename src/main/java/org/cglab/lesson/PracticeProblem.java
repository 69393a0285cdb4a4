package org.cglab.lesson;

import java.util.List;
import java.util.Random;
import org.cglab.formula.Real;
import org.cglab.scene.Examples;
import org.cglab.scene.Scene;
import org.cglab.scene.Source;
import org.cglab.solver.ExactRun;
import org.cglab.solver.Matrix;
import org.cglab.solver.Method;
import org.cglab.solver.Progress;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Settings;
import org.cglab.solver.Solver;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/** Makes a problem with friendly numbers. The same seed always gives the same one, so a class can share it. */
public final class PracticeProblem {
    private static final int MAX_TRIES = 4000;

    private PracticeProblem() {}

    /** @param size 2 or 3 */
    public static Scene of(long seed, int size) {
        // java.util.Random's sequence is fixed by its specification. The multiplier sets neighbouring seeds apart.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + size);
        Scene best = Examples.classic();
        int fewest = Integer.MAX_VALUE;
        for (int tries = 0; tries < MAX_TRIES && fewest > size; tries++) {
            int[] entries = random.ints((size + 2L) * size, 0, 210).toArray();
            Value a = Value.of(
                    size,
                    size,
                    (i, j) -> Real.of(
                            i.equals(j)
                                    ? 1 + entries[i * size + j] % 6
                                    : entries[Math.min(i, j) * size + Math.max(i, j)] % 5 - 2));
            Value solution = Value.of(size, 1, (i, j) -> Real.of(entries[size * size + i] % 7 - 3));
            Value start = Value.of(size, 1, (i, j) -> Real.of(entries[size * size + size + i] % 3 - 1));
            int digits = a.get(0, 1).signum() == 0 ? Integer.MAX_VALUE : digits(a, a.times(solution), start);
            if (digits < fewest) {
                fewest = digits;
                best = Scene.of(new Source.OfMatrix(
                                a.toString(), a.times(solution).toString()))
                        .edit(scene -> {
                            scene.title = "Practice " + size + " × " + size + ", seed " + seed;
                            scene.start = start.toString();
                            scene.methods = List.of(Method.CG);
                        });
            }
        }
        return best;
    }

    /** The longest number that CG meets, if the problem is sound and takes all n steps. */
    private static int digits(Value a, Value b, Value start) {
        Quadratic problem = Quadratic.of(Matrix.of(a), b);
        Trace trace = problem.isPositiveDefinite()
                ? Solver.run(Method.CG, problem, start.toVector(), Settings.DEFAULT, Progress.NONE)
                : null;
        if (trace == null || trace.iterations() != a.rows()) {
            return Integer.MAX_VALUE;
        }
        ExactRun run = ExactRun.of(trace, start, 4);
        return run.stop() == null
                ? Integer.MAX_VALUE
                : run.steps().stream()
                        .flatMap(step -> step.values().stream())
                        .flatMap(value -> value.entries().stream())
                        .mapToInt(Real::digits)
                        .max()
                        .orElseThrow();
    }
}
