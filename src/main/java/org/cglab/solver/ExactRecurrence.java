package org.cglab.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every method's recurrence on a quadratic, over the rationals. Tests hold it against the floating-point one. */
final class ExactRecurrence {
    private final Trace trace;
    private final Method method;
    private final Quadratic problem;
    private final Quadratic.Written written;
    private final int maxDigits;
    private final List<Map<Quantity, Value>> steps = new ArrayList<>();

    ExactRecurrence(Trace trace, int maxDigits) {
        this.trace = trace;
        this.method = trace.method();
        this.problem = (Quadratic) trace.problem();
        this.written = problem.written().orElseThrow();
        this.maxDigits = maxDigits;
    }

    ExactRun run(Value start) {
        Optional<Value> m =
                method == Method.PCG ? Preconditioner.written(written.a(), trace.settings()) : Optional.empty();
        StoppingRule rule = StoppingRule.of(trace.settings(), problem, start.toVector());
        // Fractions need no allowance for rounding: unless told otherwise, a finite method runs until r is zero.
        double tolerance = trace.settings().tolerance() == null && method != Method.SD ? -1 : rule.tolerance();
        Value x = start;
        boolean stalled = false;
        for (int k = 0; ; k++) {
            Value r = written.b().minus(written.a().times(x));
            Map<Quantity, Value> step = point(k, x, r);
            if (k > 0 && isTooLong(step)) {
                return finish(null);
            }
            steps.add(step);
            if (method == Method.PCG && m.isEmpty()) {
                return finish(Stop.NOT_POSITIVE_DEFINITE);
            }
            if (r.isZero() || r.toVector().norm() <= tolerance) {
                return finish(Stop.CONVERGED);
            }
            if (stalled || k >= rule.maxIterations()) {
                return finish(stalled ? Stop.STALLED : Stop.MAX_ITERATIONS);
            }
            m.ifPresent(matrix -> step.put(Quantity.Z, matrix.solve(r)));
            Value d = direction(k, r);
            step.put(Quantity.D, d);
            Value curvature = d.dot(written.a().times(d));
            if (curvature.scalar().signum() <= 0) {
                return finish(
                        curvature.isZero() && d.dot(r).isZero()
                                ? Stop.STALLED
                                : curvature.isZero() ? Stop.UNBOUNDED : Stop.NOT_POSITIVE_DEFINITE);
            }
            Value alpha = d.dot(r).over(curvature);
            if (method == Method.SD && k > 0) {
                Value before =
                        get(k - 1, Quantity.ALPHA).times(get(k - 1, Quantity.R).dot(get(k - 1, Quantity.R)));
                int growth = alpha.times(r.dot(r)).minus(before).scalar().signum();
                if (growth >= 0) {
                    return finish(growth > 0 ? Stop.NOT_POSITIVE_DEFINITE : Stop.UNBOUNDED);
                }
            }
            step.put(Quantity.ALPHA, alpha);
            x = x.plus(alpha.times(d));
            stalled = rule.stalls(
                    alpha.times(d).toVector().norm(),
                    alpha.times(d.dot(r)).scalar().value() / 2);
        }
    }

    private Map<Quantity, Value> point(int k, Value x, Value r) {
        Map<Quantity, Value> step = new EnumMap<>(Quantity.class);
        step.put(Quantity.X, x);
        step.put(Quantity.R, r);
        step.put(Quantity.F, written.value(x));
        if (method == Method.CGLS) {
            step.put(
                    Quantity.S,
                    problem.rhs().minus(problem.matrix().written().orElseThrow().times(x)));
        }
        if (method == Method.BFGS) {
            step.put(
                    Quantity.INVERSE_HESSIAN,
                    k == 0
                            ? Value.identity(x.rows())
                            : updated(
                                    get(k - 1, Quantity.INVERSE_HESSIAN),
                                    x.minus(get(k - 1, Quantity.X)),
                                    get(k - 1, Quantity.R).minus(r)));
        }
        return step;
    }

    private static Value updated(Value inverse, Value p, Value q) {
        Value dq = inverse.times(q);
        Value tau = q.dot(dq);
        Value v = p.over(p.dot(q)).minus(dq.over(tau));
        return inverse.plus(p.times(p.transpose()).over(p.dot(q)))
                .minus(dq.times(dq.transpose()).over(tau))
                .plus(tau.times(v.times(v.transpose())));
    }

    private Value direction(int k, Value r) {
        if (method == Method.BFGS) {
            return get(k, Quantity.INVERSE_HESSIAN).times(r);
        }
        if (method == Method.CD) {
            Value v = ConjugateDirections.seed(trace.settings(), k, r);
            Value d = v;
            for (int j = 0; j < k; j++) {
                Value old = get(j, Quantity.D);
                Value ad = written.a().times(old);
                d = d.minus(v.dot(ad).over(old.dot(ad)).times(old));
            }
            return d;
        }
        Quantity downhill = method == Method.PCG ? Quantity.Z : Quantity.R;
        if (k == 0 || method == Method.SD) {
            return get(k, downhill);
        }
        // With exact steps on a quadratic, successive residuals are orthogonal, and every rule for β gives this.
        Value beta = r.dot(get(k, downhill)).over(get(k - 1, Quantity.R).dot(get(k - 1, downhill)));
        steps.get(k - 1).put(Quantity.BETA, beta);
        return get(k, downhill).plus(beta.times(get(k - 1, Quantity.D)));
    }

    /** f has about twice the digits of x, so it is held only to being exact. */
    private boolean isTooLong(Map<Quantity, Value> step) {
        return step.entrySet().stream()
                .anyMatch(entry -> entry.getKey() == Quantity.F
                        ? !entry.getValue().isExact()
                        : entry.getValue().entries().stream().anyMatch(number -> number.digits() > maxDigits));
    }

    private Value get(int k, Quantity quantity) {
        return Objects.requireNonNull(steps.get(k).get(quantity));
    }

    private ExactRun finish(@Nullable Stop stop) {
        return new ExactRun(steps.stream().map(Collections::unmodifiableMap).toList(), stop);
    }
}
