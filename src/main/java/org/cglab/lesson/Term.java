package org.cglab.lesson;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cglab.formula.Real;
import org.cglab.solver.Quadratic;
import org.cglab.solver.Value;

/**
 * The right-hand side of a line. One term gives the formula, the formula with numbers in it, and the value from a
 * student's own earlier answers, so the three cannot disagree.
 */
sealed interface Term {
    /** The value, with whatever the function gives in place of each named quantity. */
    Value value(Function<Ref, Value> known);

    default Value value() {
        return value(Ref::number);
    }

    /** A quantity that has a name and is already known. */
    record Ref(Symbol symbol, Value number) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            return known.apply(this);
        }
    }

    /** A value that is given, or found by a search, so that there is nothing to work out. The formula may be empty. */
    record Stated(String tex, String text, Value number) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            return number;
        }
    }

    /** A function of one term. In the two patterns, # stands for the argument. */
    record Applied(String tex, String text, Term argument, UnaryOperator<Value> function) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            return function.apply(argument.value(known));
        }
    }

    /** f along a ray, as a polynomial in the step length: its coefficients from the highest power down. */
    record Along(Quadratic problem, Term x, Symbol variable, Term d) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            Quadratic.Written f = problem.written().orElseThrow();
            Value from = x.value(known);
            Value direction = d.value(known);
            return Value.column(List.of(
                    direction.dot(f.a().times(direction)).scalar().over(Real.of(2)),
                    f.a().times(from).minus(f.b()).dot(direction).scalar(),
                    f.value(from).scalar()));
        }
    }

    record Minus(Term operand) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            return operand.value(known).negate();
        }
    }

    enum Operation {
        ADD,
        SUBTRACT,
        TIMES,
        OVER,
        /** aᵀb */
        DOT,
        /** ‖a‖², with the same term on both sides */
        NORM,
        /** abᵀ */
        OUTER,
        /** a⁻¹b */
        SOLVE
    }

    record Pair(Operation operation, Term left, Term right) implements Term {
        @Override
        public Value value(Function<Ref, Value> known) {
            Value a = left.value(known);
            Value b = right.value(known);
            return switch (operation) {
                case ADD -> a.plus(b);
                case SUBTRACT -> a.minus(b);
                case TIMES -> a.times(b);
                case OVER -> a.over(b);
                case DOT, NORM -> a.dot(b);
                case OUTER -> a.times(b.transpose());
                case SOLVE -> a.solve(b);
            };
        }
    }

    default Term negated() {
        return this instanceof Minus minus ? minus.operand : new Minus(this);
    }

    default Term negatedIf(boolean negate) {
        return negate ? negated() : this;
    }

    default Term plus(Term other) {
        return other instanceof Minus minus
                ? new Pair(Operation.SUBTRACT, this, minus.operand)
                : new Pair(Operation.ADD, this, other);
    }

    default Term minus(Term other) {
        return plus(other.negated());
    }

    default Term times(Term other) {
        return signOutside(Operation.TIMES, other);
    }

    default Term over(Term other) {
        return signOutside(Operation.OVER, other);
    }

    default Term dot(Term other) {
        return signOutside(Operation.DOT, other);
    }

    default Term outer(Term other) {
        return signOutside(Operation.OUTER, other);
    }

    default Term root() {
        return new Applied(
                "\\sqrt{#}",
                "√(#)",
                this,
                value -> Value.of(Math.sqrt(value.scalar().value())));
    }

    private Term signOutside(Operation operation, Term other) {
        if (this instanceof Minus minus) {
            return minus.operand.signOutside(operation, other).negated();
        }
        return other instanceof Minus minus
                ? signOutside(operation, minus.operand).negated()
                : new Pair(operation, this, other);
    }
}
