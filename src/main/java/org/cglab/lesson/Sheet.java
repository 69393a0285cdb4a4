package org.cglab.lesson;

import java.util.ArrayList;
import java.util.List;
import org.cglab.lesson.Term.Ref;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Quantity;
import org.cglab.solver.Trace;
import org.cglab.solver.Value;

/** The page that one step's lines are written on, with the run's quantities at hand by name. */
final class Sheet {
    final Trace trace;
    final Dialect dialect;
    /** The page: it leads from point k − 1 to point k. Page 0 is the start. */
    final int k;

    private final Readout readout;
    private final List<Line> lines = new ArrayList<>();

    Sheet(Trace trace, Dialect dialect, Readout readout, int k) {
        this.trace = trace;
        this.dialect = dialect;
        this.readout = readout;
        this.k = k;
    }

    List<Line> lines() {
        return List.copyOf(lines);
    }

    boolean has(Quantity quantity, int at) {
        return at >= 0 && readout.value(k, quantity, at).isPresent();
    }

    Ref ref(Quantity quantity, int at) {
        return new Ref(
                dialect.symbol(quantity, at), readout.value(k, quantity, at).orElseThrow());
    }

    /** The term that equals the trace's own quantity: −g for r in gradient notation, and −β when counting from 1. */
    Term signed(Quantity quantity, int at) {
        return ref(quantity, at).negatedIf(dialect.flips(quantity));
    }

    /** A line for a recorded quantity, whose value is the trace's. The formula is for it as the notation shows it. */
    Line write(Quantity quantity, int at, Term formula) {
        Ref known = ref(quantity, at);
        return add(new Line(known.symbol(), formula, known.number(), quantity == Quantity.BETA ? at + 1 : at));
    }

    Line state(Quantity quantity, int at, String tex, String text) {
        return write(quantity, at, new Term.Stated(tex, text, ref(quantity, at).number()));
    }

    /** A line for an intermediate result with a name of its own. */
    Line write(Symbol symbol, Term formula, int at) {
        return add(new Line(symbol, formula, formula.value(), at));
    }

    /** A line for a product such as Ad, which is known by its formula. */
    Line product(Term formula, int at) {
        return write(named(formula).symbol(), formula, at);
    }

    /** A product that an earlier line has worked out. */
    static Ref named(Term product) {
        return new Ref(
                new Symbol(id(product), TermWriter.TEX.write(product), TermWriter.TEXT.write(product), Role.PLAIN),
                product.value());
    }

    private static String id(Term term) {
        return term instanceof Term.Pair pair
                ? id(pair.left()) + id(pair.right())
                : term instanceof Term.Minus minus
                        ? id(minus.operand())
                        : ((Ref) term).symbol().id();
    }

    Line give(Ref given) {
        return write(given.symbol(), new Term.Stated("", "", given.number()), k);
    }

    private Line add(Line line) {
        lines.add(line);
        return line;
    }

    static Ref constant(String letter, Value value) {
        return new Ref(Symbol.of(letter, Role.PLAIN), value);
    }

    Quadratic quadratic() {
        return (Quadratic) trace.problem();
    }

    Ref a() {
        return constant("A", quadratic().written().orElseThrow().a());
    }

    /** b with the notation's sign. */
    Ref b() {
        Value b = quadratic().written().orElseThrow().b();
        return constant("b", dialect.addsB() ? b.negate() : b);
    }

    Ref c() {
        return constant("C", quadratic().matrix().written().orElseThrow());
    }

    /** rᵀr, or ‖g‖² as the notations with g write it. */
    Term square(int at) {
        Ref r = ref(Quantity.R, at);
        return new Term.Pair(dialect.addsB() ? Term.Operation.NORM : Term.Operation.DOT, r, r);
    }

    /** The letter of a quantity, for a sentence. */
    String letter(Quantity quantity) {
        return dialect.letter(quantity).text();
    }
}
