package org.cglab.lesson;

import java.util.ArrayList;
import java.util.List;
import org.cglab.formula.Real;
import org.cglab.solver.Value;
import org.jspecify.annotations.Nullable;

/** One line of a derivation: symbol, formula, formula with the numbers in it, value. */
public final class Line {
    /** What a usual mistake would give in place of this line's value, and how to say so. */
    record Mistake(Term term, String diagnosis) {}

    private final Symbol symbol;
    private final Term term;
    private final Value value;
    private final int point;
    private Role cue;
    private String why = "";
    private @Nullable Symbol variable;
    private final List<Mistake> mistakes = new ArrayList<>();

    Line(Symbol symbol, Term term, Value value, int point) {
        this.symbol = symbol;
        this.term = term;
        this.value = value;
        this.point = point;
        this.cue = symbol.role();
    }

    Line because(String reason) {
        why = reason;
        return this;
    }

    Line cue(Role role) {
        cue = role;
        return this;
    }

    /** Marks the value as the coefficients of a polynomial. */
    Line in(Symbol stepLength) {
        variable = stepLength;
        return this;
    }

    Line unless(Term wrong, String diagnosis) {
        mistakes.add(new Mistake(wrong, diagnosis));
        return this;
    }

    Term.Ref ref() {
        return new Term.Ref(symbol, value);
    }

    Term term() {
        return term;
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    public boolean isPolynomial() {
        return variable != null;
    }

    public Symbol symbol() {
        return symbol;
    }

    public Value value() {
        return value;
    }

    /** The index of the iterate that the line is about. */
    public int point() {
        return point;
    }

    /** Which quantity to light up on the plot. */
    public Role cue() {
        return cue;
    }

    /** Why the line is there, in a sentence or two. */
    public String why() {
        return why;
    }

    /** Whether the value is given, so that a student has nothing to work out. */
    public boolean isGiven() {
        return term instanceof Term.Stated;
    }

    /** Whether this is an intermediate product such as Ad, which is its own formula. */
    public boolean isProduct() {
        return TermWriter.TEXT.write(term).equals(symbol.text());
    }

    /** The symbol, then each further part with its = or ≈ in front, in LaTeX. */
    public List<String> tex(NumberStyle style, Role.Ink ink) {
        return parts(true, style, ink, true);
    }

    /** The same without the formula with numbers in it. */
    public List<String> briefly(NumberStyle style, Role.Ink ink) {
        return parts(true, style, ink, false);
    }

    /** The same with a question mark for the value, and without the numbers. */
    public List<String> question(Role.Ink ink) {
        List<String> parts = opening(true, ink);
        parts.add("= \\;?");
        return parts;
    }

    /** The known quantities that the formula uses, each as "symbol = value" in LaTeX. */
    public List<String> inputs(NumberStyle style, Role.Ink ink) {
        return refs().stream()
                .filter(ref -> !ref.symbol().id().contains("phi"))
                .map(ref ->
                        new TermWriter(true, null, ink).write(ref) + (style.rounds(ref.number()) ? " \\approx " : " = ")
                                + new TermWriter(true, style, ink).write(ref) + "\\;\\;")
                .distinct()
                .toList();
    }

    private List<Term.Ref> refs() {
        List<Term.Ref> refs = new ArrayList<>();
        term.value(ref -> {
            refs.add(ref);
            return ref.number();
        });
        return refs;
    }

    public String tex(NumberStyle style) {
        return String.join(" ", tex(style, Role.Ink.NONE));
    }

    public String text(NumberStyle style) {
        return String.join(" ", parts(false, style, Role.Ink.NONE, true));
    }

    /** The formula with the numbers in it, as text. */
    String substituted(NumberStyle style) {
        return new TermWriter(false, style, Role.Ink.NONE).write(term);
    }

    String valueText(NumberStyle style) {
        return written(false, style);
    }

    private List<String> opening(boolean tex, Role.Ink ink) {
        TermWriter symbols = new TermWriter(tex, null, ink);
        String formula = symbols.write(term);
        boolean namesItself = isProduct();
        List<String> parts = new ArrayList<>(List.of(namesItself ? formula : symbols.write(ref())));
        if (!namesItself && !formula.isEmpty()) {
            parts.add("= " + formula);
        }
        return parts;
    }

    private List<String> parts(boolean tex, NumberStyle style, Role.Ink ink, boolean withNumbers) {
        List<String> parts = opening(tex, ink);
        String about = tex ? "\\approx " : "≈ ";
        if (withNumbers
                && !isGiven()
                && !(term instanceof Term.Ref)
                && !(variable != null && term instanceof Term.Applied)) {

            String numbers = substituted(style);
            String result = valueText(style);
            if (!numbers.equals(result) && !numbers.replace(" ", "").equals(result)) {
                parts.add((refs().stream().map(Term.Ref::number).anyMatch(style::rounds) ? about : "= ")
                        + new TermWriter(tex, style, ink).write(term));
            }
        }
        parts.add((style.rounds(value) ? about : "= ") + ink.paint(symbol.role(), written(tex, style)));
        if (style.fractions()
                && variable == null
                && value.columns() == 1
                && !value.entries().stream().allMatch(Real::isWhole)) {
            parts.add((style.decimals().rounds(value) ? about : "= ")
                    + ink.paint(symbol.role(), written(tex, style.decimals())));
        }
        return parts;
    }

    private String written(boolean tex, NumberStyle style) {
        if (variable != null) {
            return new TermWriter(tex, style, Role.Ink.NONE).polynomial(value, variable);
        }
        return tex ? style.tex(value) : style.text(value);
    }
}
