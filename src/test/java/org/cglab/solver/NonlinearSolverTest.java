package org.cglab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cglab.Cases.function;
import static org.cglab.Cases.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cglab.Cases;
import org.cglab.formula.BadInput;
import org.cglab.scene.Scene;
import org.cglab.solver.Settings.Restart;
import org.cglab.solver.Settings.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearSolverTest {
    private static final String ROSENBROCK = "100(y - x^2)^2 + (1 - x)^2";
    private static final List<Method> METHODS = List.of(Method.SD, Method.FR, Method.PR, Method.HS, Method.BFGS);

    /** Every method with every line search that adapts its step. */
    private static List<Trace> everyWay(String formula, String start) {
        return Stream.of(Search.EXACT, Search.WOLFE, Search.ARMIJO)
                .flatMap(search -> METHODS.stream()
                        .map(method -> run(function(formula, start, method).editSettings(s -> s.search = search))))
                .toList();
    }

    private static String name(Trace trace) {
        return trace.method() + " " + trace.search() + " " + trace.outcome() + " " + trace.end() + trace.notes();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5(1-exp(-1.5(x-0.5)))^2 + y^2 | 1, 0 | 0.5 | 0 | MINIMUM
            x - ln(x) + y^2                 | 5, 1 | 1   | 0 | MINIMUM
            x^2 - y^2 + y^4                 | 1, 0 | 0   | 0 | SADDLE
            1e9 + x^2 + x^4 + 3y^2          | 1, 1 | 0   | 0 | MINIMUM
            """)
    void findsTheStationaryPointAndClassesIt(String formula, String start, double x, double y, Trace.EndPoint kind) {
        for (Trace trace : everyWay(formula, start)) {
            if (trace.method() == Method.HS && trace.search() == Search.ARMIJO) {
                // Its directions can be short, and backtracking never lengthens a step, so this pair may crawl.
                continue;
            }
            assertThat(trace.stop()).as(name(trace)).isEqualTo(Stop.CONVERGED);
            assertThat(trace.end().toArray()).as(name(trace)).containsExactly(new double[] {x, y}, within(1e-6));
            assertThat(trace.endPoint()).as(name(trace)).isEqualTo(kind);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ln(x^2 + y^2)                 | true
            ln(x) + y^2                   | true
            ln(abs(x)) + y^2              | true
            log10((x - 3)^2 + (y + 1)^2)  | true
            sqrt(abs(x)) + y^2            | false
            (x^2 + y^2)^0.05              | false
            abs(x) + abs(y)               | false
            ln(x^2 + y^2 + 1e-12)         | false
            """)
    void aLogarithmsPoleIsUnboundedAndACuspIsNot(String formula, boolean pole) {
        for (Method method : List.of(Method.SD, Method.FR, Method.PR, Method.BFGS)) {
            Trace trace = run(function(formula, "1, 2", method));
            assertThat(trace.stop() == Stop.UNBOUNDED)
                    .as(name(trace) + " " + trace.outcome())
                    .isEqualTo(pole);
        }
    }

    @Test
    void aPoleIsUnboundedAndTheLastDigitIsConverged() {
        assertThat(run(function("1/x + y^2", "-1, 1", Method.FR)).stop()).isEqualTo(Stop.UNBOUNDED);
        assertThat(run(function("1e9(" + ROSENBROCK + ")", "-1.2, 1", Method.PR))
                        .endPoint())
                .isEqualTo(Trace.EndPoint.MINIMUM);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^3 + y^2|0.2, 0",
                "(x^2 + y^2 - 1)^2|2, 1",
                "(y - x^2)^2|2, 1",
                "exp(-x^2 - y^2)|1, 1",
                "-x^2 - y^4|0, 0"
            })
    void aDegeneratePointIsNotClassed(String formula, String start) {
        for (Method method : List.of(Method.PR, Method.BFGS)) {
            assertThat(run(function(formula, start, method)).endPoint()).isEqualTo(Trace.EndPoint.UNCLEAR);
        }
    }

    @Test
    void keepsTheBestPointAtAKinkAndSaysSo() {
        for (Trace trace : everyWay("abs(x) + y^2", "1.1, 0")) {
            assertThat(trace.end().norm()).as(name(trace)).isLessThan(1e-8);
            assertThat(trace.notes()).as(name(trace)).anyMatch(note -> note.contains("not smooth"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x + y", "-x^2 - y^2", "x^3 + y^2", "x + sin(y)/9", "y^2 - exp(-x)"})
    void givesUpQuicklyWhenThereIsNoBottom(String formula) {
        for (Trace trace : everyWay(formula, "-1, 1")) {
            if (trace.search() != Search.ARMIJO || !formula.contains("sin")) {
                assertThat(trace.stop()).as(name(trace)).isIn(Stop.UNBOUNDED, Stop.NOT_POSITIVE_DEFINITE);
                assertThat(trace.iterations()).as(name(trace)).isLessThan(30);
            }
        }
    }

    @Test
    void refusesAStartOutsideTheDomain() {
        assertThatThrownBy(() -> run(function("ln(x) + y^2", "-1, 0", Method.PR)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("f is not defined at the start (-1, 0)");
    }

    @ParameterizedTest
    @CsvSource({
        "functions.json, PR, scipy_cg",
        "functions.json, BFGS, scipy_bfgs",
        "more-functions.json, PR, scipy_cg",
        "more-functions.json, BFGS, scipy_bfgs"
    })
    void convergesWhereSciPyDoesWithNoMoreEvaluations(String file, Method method, String rival) {
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (JsonNode entry : Cases.json(file).get("functions")) {
            Trace trace = run(
                    function(entry.get("formula").asText(), entry.get("start").toString(), method)
                            .editSettings(s -> {
                                s.tolerance = 1e-6;
                                s.maxIterations = 2000;
                            }));
            if (entry.get(rival).get("converged").asBoolean()) {
                assertThat(trace.stop()).as(entry.get("name") + name(trace)).isEqualTo(Stop.CONVERGED);
                if (trace.problem() instanceof Smooth) {
                    ratios.add(Math.log(trace.evaluations()
                            / entry.get(rival).get("evaluations").asDouble()));
                }
            }
        }
        double mean = Math.exp(ratios.build().average().orElseThrow());
        System.out.printf(Locale.ROOT, "%s on %s: %.2f of SciPy's evaluations%n", method, file, mean);
        assertThat(mean).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.45})
    void everyWolfeStepMeetsBothConditions(double c2) {
        Trace trace = run(function(ROSENBROCK, "-1.2, 1", Method.PR).editSettings(s -> {
            s.c1 = 0.005;
            s.c2 = c2;
        }));
        assertThat(trace.iterations()).isGreaterThan(10);
        for (int k = 0; k < trace.iterations(); k++) {
            Vector d = trace.step(k).vector(Quantity.D).orElseThrow();
            double alpha = trace.step(k).alpha().orElseThrow();
            double slope = -trace.step(k).r().dot(d);
            assertThat(trace.step(k + 1).f()).isLessThanOrEqualTo(trace.step(k).f() + 0.005 * alpha * slope);
            assertThat(Math.abs(trace.step(k + 1).r().dot(d))).isLessThanOrEqualTo(-c2 * slope);
        }
        double first = trace.step(0).alpha().orElseThrow();
        assertThat(LineProfile.of(trace, 0).orElseThrow().wolfeIntervals(2 * first, 2000))
                .anyMatch(range -> range[0] <= first && first <= range[1]);
    }

    @Test
    void theExactSearchTakesTheFirstMinimumToFullPrecision() {
        // Along x from 0.1 the slope -sin(x) - 1/2 first vanishes at 7π/6; lower minima lie beyond.
        Trace trace = run(function("cos(x) - x/2 + y^2", "0.1, 0", Method.FR));
        assertThat(trace.step(1).x().get(0)).isCloseTo(7 * Math.PI / 6, within(1e-14));
        Trace valley = run(function(ROSENBROCK, "-1.2, 1", Method.CG));
        assertThat(valley.method()).isEqualTo(Method.FR);
        assertThat(valley.stop()).isEqualTo(Stop.CONVERGED);
        for (int k = 0; k < 20; k++) {
            Vector d = valley.step(k).vector(Quantity.D).orElseThrow();
            assertThat(valley.step(k + 1).r().dot(d) / valley.step(k).r().dot(d))
                    .isCloseTo(0, within(1e-10));
        }
    }

    @Test
    void restartsAreTheUsersChoice() {
        Scene careless =
                function("x^2 + 2y^2 + x^4/4", "1.5, 1", Method.PR).editSettings(s -> s.search = Search.ARMIJO);
        Trace never = run(careless.editSettings(s -> s.restart = Restart.NEVER));
        assertThat(never.stop()).isEqualTo(Stop.LINE_SEARCH_FAILED);
        assertThat(never.step(never.iterations()).turn()).isEqualTo(Step.Turn.UPHILL);
        assertThat(never.notes()).anyMatch(note -> note.contains("not downhill"));
        Trace saved = run(careless);
        assertThat(saved.stop()).isEqualTo(Stop.CONVERGED);
        assertThat(saved.step(never.iterations()).turn()).isEqualTo(Step.Turn.FORCED_RESTART);
        Trace periodic = run(function(ROSENBROCK, "-1.2, 1", Method.FR).editSettings(s -> s.restart = Restart.EVERY_N));
        assertThat(IntStream.range(0, 7).filter(k -> periodic.step(k).turn().isRestart()))
                .containsExactly(2, 4, 6);
    }

    @Test
    void theThreeStoppingRules() {
        Scene scene = function(ROSENBROCK, "-1.2, 1", Method.SD);
        assertThat(run(scene.editSettings(s -> s.maxIterations = 7)).outcome())
                .isEqualTo("7 steps, reached the step limit");
        assertThat(run(scene.editSettings(s -> s.stallTolerance = 0.01)).stop()).isEqualTo(Stop.STALLED);
        Trace loose = run(scene.editSettings(s -> s.tolerance = 2.0));
        assertThat(loose.steps().stream().filter(step -> step.residualNorm() <= 2))
                .containsExactly(loose.step(loose.iterations()));
    }

    @Test
    void aFixedStepThatDivergesEndsAtItsLastFinitePoint() {
        Trace trace = run(function(ROSENBROCK, "-1.2, 1", Method.SD).editSettings(s -> s.search = Search.FIXED));
        assertThat(trace.stop()).isEqualTo(Stop.NOT_FINITE);
        assertThat(trace.steps())
                .allMatch(step -> Double.isFinite(step.f()) && step.x().isFinite());
    }
}
