package org.cglab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cglab.formula.Formula;
import org.cglab.formula.Real;
import org.cglab.lesson.Term.Operation;
import org.cglab.solver.Value;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term in LaTeX or plain text, with symbols or with the numbers in their places.
 *
 * @param numbers null for symbols
 */
record TermWriter(boolean tex, @Nullable NumberStyle numbers, Role.Ink ink) {
    /** Products of vectors this short are multiplied out, as on a blackboard. */
    private static final int MAX_SPELLED_OUT = 3;

    static final TermWriter TEX = new TermWriter(true, null, Role.Ink.NONE);
    static final TermWriter TEXT = new TermWriter(false, null, Role.Ink.NONE);

    String write(Term term) {
        if (term instanceof Term.Ref ref) {
            String name = tex ? ref.symbol().tex() : ref.symbol().text();
            return ink.paint(
                    ref.symbol().role(),
                    numbers == null ? name : tex ? numbers.tex(ref.number()) : numbers.text(ref.number()));
        }
        if (term instanceof Term.Minus minus) {
            return minus() + operand(minus.operand());
        }
        if (term instanceof Term.Pair pair) {
            return pair(pair.operation(), pair.left(), pair.right());
        }
        if (term instanceof Term.Applied applied) {
            return (tex ? applied.tex() : applied.text()).replace("#", argument(applied.argument()));
        }
        if (term instanceof Term.Along along) {
            return along(along);
        }
        Term.Stated stated = (Term.Stated) term;
        return tex ? stated.tex() : stated.text();
    }

    private String argument(Term term) {
        return numbers != null && term instanceof Term.Ref ref && ref.number().columns() == 1
                ? ink.paint(
                        ref.symbol().role(),
                        ref.number().entries().stream()
                                .map(this::inline)
                                .collect(Collectors.joining(tex ? ",\\," : ", ")))
                : write(term);
    }

    private String pair(Operation operation, Term a, Term b) {
        return switch (operation) {
            case ADD -> write(a) + " + " + operand(b);
            case SUBTRACT -> write(a) + " " + minus() + " " + operand(b);
            case TIMES ->
                operand(a)
                        + (numbers == null ? (tex ? " " : "") : b.value().isScalar() ? dot() : tex ? "\\," : " ")
                        + operand(b);
            case OVER -> tex ? "\\frac{" + flat(a) + "}{" + flat(b) + "}" : guarded(a) + " / " + guarded(b);
            case DOT, NORM -> product(operation, a, b);
            case OUTER -> operand(a) + transposed(b);
            case SOLVE -> operand(a) + (tex ? "^{-1}" : "⁻¹") + operand(b);
        };
    }

    private String product(Operation operation, Term a, Term b) {
        if (isSpelledOut(a, b)) {
            List<Real> left = a.value().entries();
            List<Real> right = b.value().entries();
            return IntStream.range(0, left.size())
                    .mapToObj(i -> entry(a, left.get(i)) + (a.equals(b) ? squared() : entry(b, right.get(i))))
                    .collect(Collectors.joining(" + "));
        }
        if (operation == Operation.NORM) {
            return (tex
                            ? (numbers == null ? "\\|" + write(a) + "\\|" : "\\left\\|" + write(a) + "\\right\\|")
                            : "‖" + write(a) + "‖")
                    + squared();
        }
        return transposed(a) + operand(b);
    }

    private boolean isSpelledOut(Term a, Term b) {
        return numbers != null
                && a instanceof Term.Ref
                && b instanceof Term.Ref
                && a.value().columns() == 1
                && a.value().rows() <= MAX_SPELLED_OUT;
    }

    private String entry(Term vector, Real number) {
        return ink.paint(((Term.Ref) vector).symbol().role(), "(" + inline(number) + ")");
    }

    private String along(Term.Along along) {
        String t = ink.paint(
                Role.STEP, tex ? along.variable().tex() : along.variable().text());
        if (numbers == null) {
            return "f(" + write(along.x()) + " + " + t + write(along.d()) + ")";
        }
        List<String> moved = new ArrayList<>();
        for (int i = 0; i < along.problem().size(); i++) {
            Real slope = along.d().value().get(i, 0);
            String size = tex ? numbers.tex(slope.abs()) : bracketIfFraction(numbers.text(slope.abs()));
            Real from = along.x().value().get(i, 0);
            moved.add((tex ? numbers.tex(from) : numbers.text(from))
                    + (slope.signum() < 0 ? " " + minus() + " " : " + ")
                    + size
                    + t);
        }
        Optional<Formula> formula = along.problem()
                .formula()
                .filter(f -> tex && moved.stream().noneMatch(m -> m.contains("frac") || m.contains(".")));
        return formula.map(f -> f.tex(moved.stream().map(this::bracket).toList()))
                .orElse("f" + bracket(String.join(tex ? ",\\;" : ", ", moved)));
    }

    /** A polynomial in the variable, from its coefficients with the highest power first. */
    String polynomial(Value coefficients, Symbol variable) {
        NumberStyle style = Objects.requireNonNull(numbers);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < coefficients.rows(); i++) {
            Real c = coefficients.get(i, 0);
            int power = coefficients.rows() - 1 - i;
            if (c.signum() != 0) {
                out.append(
                                out.isEmpty()
                                        ? (c.signum() < 0 ? minus() : "")
                                        : c.signum() < 0 ? " " + minus() + " " : " + ")
                        .append(
                                power > 0 && c.abs().is(1)
                                        ? ""
                                        : tex ? style.tex(c.abs()) : bracketIfFraction(style.text(c.abs())))
                        .append(
                                power == 0
                                        ? ""
                                        : (tex ? variable.tex() : variable.text()) + (power == 2 ? squared() : ""));
            }
        }
        return out.isEmpty() ? "0" : out.toString();
    }

    /** A numerator or denominator, where a stacked fraction would be too small. */
    private String flat(Term term) {
        return numbers != null && term instanceof Term.Ref ref && ref.number().isScalar()
                ? ink.paint(ref.symbol().role(), inline(ref.number().scalar()))
                : write(term);
    }

    private String guarded(Term term) {
        return term instanceof Term.Ref ? bracketIfFraction(write(term)) : operand(term);
    }

    private String bracketIfFraction(String text) {
        return text.contains("/") && !text.startsWith("(") && !text.startsWith("[") ? bracket(text) : text;
    }

    private String operand(Term term) {
        boolean sum = term instanceof Term.Minus
                || (term instanceof Term.Pair pair
                        && (pair.operation() == Operation.ADD
                                || pair.operation() == Operation.SUBTRACT
                                || (pair.operation() == Operation.DOT && isSpelledOut(pair.left(), pair.right()))));
        boolean negative = numbers != null
                && term instanceof Term.Ref ref
                && ref.number().isScalar()
                && ref.number().scalar().signum() < 0;
        return sum || negative
                ? bracket(write(term))
                : tex || !(term instanceof Term.Ref) ? write(term) : bracketIfFraction(write(term));
    }

    private String bracket(String inside) {
        return tex && (inside.contains("\\frac") || inside.contains("pmatrix"))
                ? "\\left(" + inside + "\\right)"
                : "(" + inside + ")";
    }

    private String inline(Real number) {
        NumberStyle style = Objects.requireNonNull(numbers);
        return tex ? style.inline(number) : style.text(number);
    }

    private String minus() {
        return tex ? "-" : "−";
    }

    private String dot() {
        return tex ? " \\cdot " : " · ";
    }

    private String squared() {
        return tex ? "^2" : "²";
    }

    /** The mark goes inside a symbol's colour, so that it stands above the index and not after it. */
    private String transposed(Term term) {
        if (tex && numbers == null && term instanceof Term.Ref ref) {
            return ink.paint(ref.symbol().role(), ref.symbol().tex() + "^{\\mathsf{T}}");
        }
        return operand(term) + (tex ? "^{\\mathsf{T}}" : "ᵀ");
    }
}
