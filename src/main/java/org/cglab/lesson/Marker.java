package org.cglab.lesson;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cglab.formula.BadInput;
import org.cglab.formula.Decimals;
import org.cglab.formula.Formula;
import org.cglab.formula.Polynomial;
import org.cglab.formula.Real;
import org.cglab.solver.Value;

/** Marks a student's answers, line after line. It remembers them, so that rounding may be carried forward. */
public final class Marker {
    public enum Result {
        RIGHT,
        /** Not counted as an attempt: unreadable, or right but with too few digits. */
        TRY_AGAIN,
        WRONG,
        /** Wrong for the last time, so the solution is shown. */
        SOLVED
    }

    public record Feedback(Result result, String message) {
        public boolean movesOn() {
            return result == Result.RIGHT || result == Result.SOLVED;
        }
    }

    private static final int ATTEMPTS = 3;

    private final Map<String, Value> answers = new HashMap<>();
    private final Map<String, Integer> misses = new HashMap<>();

    public Feedback mark(Line line, NumberStyle style, String answer) {
        List<TypedNumber> typed;
        try {
            typed = line.isPolynomial()
                    ? coefficients(answer, line.value().rows())
                    : TypedNumber.all(answer, line.value().entries().size());
        } catch (BadInput fault) {
            return new Feedback(
                    Result.TRY_AGAIN,
                    answer.isBlank() ? "Type a fraction, a decimal or an expression." : fault.reason());
        }
        List<Value> right = new ArrayList<>(candidates(line.term()));
        right.add(line.value());
        if (matches(typed, right, true)) {
            remember(line, typed);
            return new Feedback(Result.RIGHT, "Right: " + equation(line, style) + ".");
        }
        Optional<String> diagnosis = diagnose(line, typed);
        if (diagnosis.isEmpty() && matches(typed, List.of(line.value()), false)) {
            return new Feedback(Result.TRY_AGAIN, "That is close. Give another digit or two.");
        }
        if (misses.merge(line.symbol().id(), 1, Integer::sum) >= ATTEMPTS) {
            return new Feedback(
                    Result.SOLVED, diagnosis.map(text -> text + " ").orElse("") + solution(line, style).message);
        }
        return new Feedback(Result.WRONG, diagnosis.orElse("Not yet. " + hint(line, style)));
    }

    public static String hint(Line line, NumberStyle style) {
        return line.term() instanceof Term.Ref || line.isPolynomial()
                ? line.why()
                : "With the numbers in, it is " + line.substituted(style) + ".";
    }

    public static Feedback solution(Line line, NumberStyle style) {
        return new Feedback(Result.SOLVED, "The solution is " + equation(line, style) + ".");
    }

    private static String equation(Line line, NumberStyle style) {
        return line.symbol().text() + (style.rounds(line.value()) ? " ≈ " : " = ") + line.valueText(style);
    }

    private void remember(Line line, List<TypedNumber> typed) {
        int columns = line.value().columns();
        answers.put(
                line.symbol().id(),
                Value.of(
                        line.value().rows(),
                        columns,
                        (i, j) -> typed.get(i * columns + j).value()));
        for (int i = 0; line.isPolynomial() && i < typed.size(); i++) {
            answers.put(line.symbol().id() + "#" + i, Value.of(typed.get(i).value()));
        }
    }

    private Optional<String> diagnose(Line line, List<TypedNumber> typed) {
        return Stream.concat(
                        line.mistakes().stream(),
                        Stream.of(new Line.Mistake(
                                line.term().negated(), "The size is right, but the sign is reversed.")))
                .filter(mistake -> matches(typed, candidates(mistake.term()), true))
                .map(Line.Mistake::diagnosis)
                .findFirst();
    }

    /** The term's value from the true inputs, from the student's own, and from the true ones rounded as on screen. */
    private List<Value> candidates(Term term) {
        List<Value> values = new ArrayList<>(List.of(
                term.value(),
                term.value(ref -> answers.getOrDefault(ref.symbol().id(), ref.number()))));
        for (int places = 3; places <= 6; places++) {
            int kept = places;
            values.add(term.value(ref -> ref.number()
                    .map(n -> Double.isFinite(n.value())
                            ? Real.of(new BigDecimal(Decimals.places(n.value(), kept)))
                            : n)));
        }
        return values;
    }

    private static boolean matches(List<TypedNumber> typed, List<Value> targets, boolean enoughDigits) {
        return IntStream.range(0, typed.size())
                .allMatch(i -> targets.stream()
                        .filter(target -> target.entries().size() == typed.size())
                        .anyMatch(
                                target -> matches(typed.get(i), target.entries().get(i), enoughDigits)));
    }

    private static boolean matches(TypedNumber typed, Real target, boolean enoughDigits) {
        if (typed.decimal().isEmpty()) {
            // An expression with decimals in it is as rough as they are.
            boolean rough = typed.text().contains(".");
            return typed.agrees(target, 0)
                    || (rough && Math.abs(typed.value().minus(target).value()) <= 2e-3 * Math.abs(target.value()));
        }
        BigDecimal digits = typed.decimal().get();
        if (digits.scale() == 0 && target.isWhole()) {
            return typed.agrees(target, 0);
        }
        boolean sensible = digits.precision() >= 3
                || (digits.precision() == 2 && digits.scale() > 0)
                || (digits.scale() >= 3 && digits.signum() != 0);
        // Cutting digits off, in place of rounding, passes too.
        boolean cut = typed.agrees(target, 0.999)
                && digits.signum() == target.signum()
                && Math.abs(digits.doubleValue()) < Math.abs(target.value());
        return typed.agrees(target, 0) || ((typed.agrees(target, 0.5) || cut) && (sensible || !enoughDigits));
    }

    private static List<TypedNumber> coefficients(String answer, int count) {
        String inX = answer.replaceAll("(?i)(?<![a-z])(?:t|a|alpha|lambda)(?![a-z])|[αλ]", "x");
        Polynomial polynomial = Formula.read(inX.substring(inX.indexOf('=') + 1))
                .quadratic()
                .filter(p -> p.degree() < count
                        && p.coefficient(0, 1).signum() == 0
                        && p.coefficient(1, 1).signum() == 0
                        && p.coefficient(0, 2).signum() == 0)
                .orElseThrow(() -> new BadInput("This needs a polynomial of degree " + (count - 1) + ", such as "
                        + (count == 3 ? "3t^2 - 2t + 1." : "6t - 2.")));
        return IntStream.range(0, count)
                .mapToObj(i -> polynomial.coefficient(count - 1 - i, 0))
                .map(c -> new TypedNumber(c, answer.contains(".") ? c.typed() : c.toString()))
                .toList();
    }
}
