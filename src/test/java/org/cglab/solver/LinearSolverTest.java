package org.cglab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cglab.Cases.run;
import static org.cglab.Cases.study;
import static org.cglab.Cases.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cglab.Cases;
import org.cglab.scene.Examples;
import org.cglab.scene.MatrixText;
import org.cglab.scene.Scene;
import org.cglab.scene.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSolverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0; 0 1         | 3, -4       | 0, 0       | CG | CONVERGED             | 1 | 3, -4
            4 1; 1 3         | 1, 2        | 1/11, 7/11 | CG | CONVERGED             | 0 | 1/11, 7/11
            2 1; 1 2         | 0, 0        | 3, 3       | SD | CONVERGED             | 1 | 0, 0
            2 1; 1 2         | 0, 0        | 3, -3      | CG | CONVERGED             | 1 | 0, 0
            1 0; 0 0         | 1, -1       | 0, 0       | CG | UNBOUNDED             | 1 | 2, -2
            0.1 0.3; 0.3 0.9 | 1, 0        | 0, 0       | CG | UNBOUNDED             | 1 | 10, 0
            0 0; 0 1         | 0, 1        | 1, 0       | CD | STALLED               | 0 | 1, 0
            1 2; 2 1         | 1, 0        | 0, 0       | SD | NOT_POSITIVE_DEFINITE | 1 | 1, 0
            1 0; 0 0         | 1, -1       | 0, 0       | SD | UNBOUNDED             | 1 | 2, -2
            1 1; 1 1         | 2, 2          | 0, 0       | CG | CONVERGED             | 1 | 1, 1
            1 2; 2 1         | 1, 0        | 0, 0       | CG | NOT_POSITIVE_DEFINITE | 1 | 1, 0
            2 1.5; 1.5 3     | 0, 0        | 5e-324, 0  | CG | CONVERGED             | 0 | 0, 0
            4e-12 1e-12; 1e-12 3e-12 | 1e-12, 2e-12 | 2, 1 | CG | CONVERGED          | 2 | 1/11, 7/11
            4e12 1e12; 1e12 3e12     | 1e12, 2e12   | 2, 1 | CG | CONVERGED          | 2 | 1/11, 7/11
            4e200 0; 0 3e200 | 1, 1        | 2, 1       | CG | NOT_FINITE            | 0 | 2, 1
            3 2; 2 6         | 2, -8       | 0, 0       | CD | CONVERGED             | 2 | 2, -2
            1 0; 1 1; 1 2    | 6, 0, 0     | 0, 0       | CGLS | CONVERGED           | 2 | 5, -3
            """)
    void stopsForTheRightReasonAtTheRightPoint(
            String a, String b, String start, Method method, Stop stop, int steps, String end) {
        Trace trace = run(system(a, b, start, method));
        assertThat(trace.stop()).isEqualTo(stop);
        assertThat(trace.iterations()).isEqualTo(steps);
        if (steps > 0) {
            assertThat(ExactRun.of(trace, MatrixText.vector(start, "x"), 100).stop())
                    .isEqualTo(stop);
        }
        assertThat(trace.end().toArray())
                .containsExactly(MatrixText.vector(end, "x").toVector().toArray(), within(1e-12));
    }

    @Test
    void saysWhatKindOfPointItFound() {
        assertThat(run(system("1 1; 1 1", "2, 2", "", Method.CG)).notes())
                .singleElement()
                .asString()
                .contains("form a line");
        assertThat(run(system("1 0; 0 -1", "1, 0", "", Method.CG)).endPoint()).isEqualTo(Trace.EndPoint.SADDLE);
        assertThat(run(system("1 0; 0 1e6", "0, 0", "1e6, 1", Method.SD)).notes())
                .singleElement()
                .asString()
                .contains("limit of 1000 steps");
    }

    @Test
    void aHugeConditionNumberDoesNotPassForConvergenceOrIndefiniteness() {
        assertThat(run(system("1 0; 0 1e12", "1, 1", "0, 1", Method.CG)).end().get(0))
                .isCloseTo(1, within(1e-6));
        assertThat(run(system("hilbert(13)", "1 ".repeat(13), "", Method.CD)).stop())
                .isEqualTo(Stop.STALLED);
        assertThat(run(Cases.function("(x - 1e9)^2 + y^2", "1000000001, 0", Method.CG))
                        .step(0)
                        .f())
                .isEqualTo(1);
    }

    @Test
    void refusesWithTheTrueReason() {
        assertThatThrownBy(() -> run(system("1 1; 0 1", "1, 1", "", Method.CG)))
                .hasMessageContaining("not symmetric: A(1,2) = 1 but A(2,1) = 0");
        assertThatThrownBy(() -> run(system("1 1; 0 1; 2 2", "", "", Method.CG)))
                .hasMessageContainingAll("not square", "cgls");
        assertThatThrownBy(() -> run(system("1 0; 0 1", "1, 1, 1", "", Method.CG)))
                .hasMessageContaining("b has 3 entries");
    }

    @Test
    void scalingChangesNoIterate() {
        Trace plain = run(system("4 1; 1 3", "1, 2", "2, 1", Method.SD));
        for (String scale : List.of("e-12", "e12")) {
            Trace scaled =
                    run(system("4# 1#; 1# 3#".replace("#", scale), "1#, 2#".replace("#", scale), "2, 1", Method.SD));
            assertThat(scaled.iterations()).isEqualTo(plain.iterations());
            assertThat(scaled.step(5).x().toArray())
                    .containsExactly(plain.step(5).x().toArray(), within(1e-14));
        }
    }

    @Test
    void matchesShewchuksSampleProblemExactly() {
        Study study = study(system("3 2; 2 6", "2, -8", "-2, -2", Method.CG));
        ExactRun run = study.exact(study.main(), 100).orElseThrow();
        assertThat(Stream.of(
                                run.value(0, Quantity.ALPHA),
                                run.value(1, Quantity.X),
                                run.value(0, Quantity.BETA),
                                run.value(1, Quantity.ALPHA),
                                run.value(2, Quantity.X))
                        .map(value -> value.orElseThrow().entries().toString()))
                .containsExactly("[13/75]", "[2/25, -46/75]", "[784/5625]", "[75/182]", "[2, -2]");
    }

    @Test
    void matchesThePublishedTables() {
        for (JsonNode book : Cases.json("published.json")) {
            Scene scene = system(
                    book.get("A").toString(),
                    book.get("b").toString(),
                    book.get("start").toString(),
                    Named.byId(Method.values(), book.get("method").asText(), "method"));
            Trace trace = run(
                    !book.has("line_search")
                            ? scene
                            : scene.editSettings(s -> {
                                s.search = Settings.Search.FIXED;
                                s.fixedStep = 1;
                            }));
            book.get("printed").properties().forEach(printed -> {
                Quantity quantity =
                        Quantity.valueOf(printed.getKey().replaceAll("\\d", "").toUpperCase(Locale.ROOT));
                Value value = trace.step(Integer.parseInt(printed.getKey().replaceAll("\\D", "")))
                        .value(quantity)
                        .orElseThrow();
                assertThat(value.toVector().toArray())
                        .as(book.get("id") + printed.getKey())
                        .containsExactly(
                                MatrixText.vector(printed.getValue().toString(), "v")
                                        .toVector()
                                        .toArray(),
                                within(book.get("within").asDouble()));
            });
        }
    }

    @Test
    void aDependentVectorGivesAZeroDirection() {
        Trace trace = run(system("3 2; 2 6", "2, -8", "", Method.CD)
                .editSettings(s -> s.vectors = MatrixText.rowVectors("1, 2; -2, -4")));
        assertThat(trace.stop()).isEqualTo(Stop.STALLED);
        assertThat(trace.step(1).vector(Quantity.D).orElseThrow().norm()).isZero();
    }

    @Test
    void incompleteCholeskyIsExactWithoutFillAndBreaksDownOnKershawsMatrix() {
        UnaryOperator<Scene> ic0 = scene -> scene.editSettings(s -> s.preconditioner = Settings.Preconditioning.IC0);
        assertThat(run(ic0.apply(system("laplacian1d(40)", "", "", Method.PCG))).iterations())
                .isEqualTo(1);
        Trace broken = run(ic0.apply(system("3 -2 0 2; -2 3 -2 0; 0 -2 3 -2; 2 0 -2 3", "", "", Method.PCG)));
        assertThat(broken.notes())
                .singleElement()
                .asString()
                .startsWith("Incomplete Cholesky broke down: pivot 4 is -5");
    }

    @Test
    void theLaplaciansSpectrumIsTheKnownOneAndALargeOnesEndsAreEstimated() {
        assertThat(study(system("laplacian1d(9)", "", "", Method.CG)).spectrum().orElseThrow().values().stream()
                        .mapToDouble(v -> v)
                        .toArray())
                .containsExactly(
                        IntStream.rangeClosed(1, 9)
                                .mapToDouble(j -> 2 - 2 * Math.cos(j * Math.PI / 10))
                                .toArray(),
                        within(1e-13));
        Spectrum ends =
                study(system("laplacian2d(41)", "", "", Method.CG)).spectrum().orElseThrow();
        assertThat(ends.estimated()).isTrue();
        assertThat(ends.smallest()).isCloseTo(4 - 4 * Math.cos(Math.PI / 42), withinPercentage(0.01));
        assertThat(ends.largest()).isCloseTo(4 + 4 * Math.cos(Math.PI / 42), withinPercentage(1));
    }

    @Test
    void theEstimatedErrorOfALargeRunIsTheTrueOne() {
        Study study = study(system("laplacian2d(30)", "", "", Method.CG));
        Vector error = study.main().step(20).x().minus(Vector.filled(900, 1 / 30.0));
        ErrorHistory history = study.errors(study.main()).orElseThrow();
        assertThat(history.estimated()).isTrue();
        assertThat(history.norms().get(20))
                .isCloseTo(Math.sqrt(error.dot(study.quadratic().orElseThrow().times(error))), withinPercentage(0.001));
    }

    @Test
    void pastFiveMillionEntriesARunKeepsOnlyScalars() {
        IntFunction<Trace> steps = limit ->
                run(system("laplacian1d(50000)", "", "", Method.CG).editSettings(s -> s.maxIterations = limit));
        assertThat(steps.apply(100).hasVectors()).isTrue();
        Trace trace = steps.apply(101);
        assertThat(trace.steps()).hasSize(102).allMatch(step -> step.vectors().isEmpty() && step.residualNorm() > 0);
    }

    @Test
    void reorthogonalisationUndoesTheDelayOfRounding() {
        Scene strakos = Examples.systems().get(4).scene().edit(s -> s.methods = List.of(Method.CG));
        assertThat(run(strakos).iterations()).isGreaterThan(48);
        assertThat(run(strakos.editSettings(s -> s.reorthogonalise = true)).iterations())
                .isLessThanOrEqualTo(48);
    }

    @Test
    void aRunCanBeCancelled() {
        assertThatThrownBy(() -> Study.of(system("laplacian2d(20)", "", "", Method.CG), fraction -> {
                    if (fraction > 0.3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}
