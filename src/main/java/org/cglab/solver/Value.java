package org.cglab.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cglab.formula.Real;

/** A scalar, vector or small matrix as one would write it by hand: exact wherever its entries are. Immutable. */
public final class Value {
    private final int rows;
    private final int columns;
    private final List<Real> entries;

    private Value(int rows, int columns, List<Real> entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = List.copyOf(entries);
    }

    public static Value of(int rows, int columns, BiFunction<Integer, Integer, Real> entry) {
        return new Value(
                rows,
                columns,
                IntStream.range(0, rows * columns)
                        .mapToObj(i -> entry.apply(i / columns, i % columns))
                        .toList());
    }

    public static Value of(Real scalar) {
        return column(List.of(scalar));
    }

    public static Value of(double scalar) {
        return of(Real.approximately(scalar));
    }

    public static Value of(Vector vector) {
        return of(vector.size(), 1, (i, j) -> Real.approximately(vector.get(i)));
    }

    public static Value column(List<Real> entries) {
        return new Value(entries.size(), 1, entries);
    }

    public static Value identity(int size) {
        return of(size, size, (i, j) -> i.equals(j) ? Real.ONE : Real.ZERO);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The entries, row by row. */
    public List<Real> entries() {
        return entries;
    }

    public Real get(int row, int column) {
        return entries.get(row * columns + column);
    }

    public boolean isScalar() {
        return entries.size() == 1;
    }

    public Real scalar() {
        return entries.get(0);
    }

    public boolean isExact() {
        return entries.stream().allMatch(Real::isExact);
    }

    public boolean isZero() {
        return entries.stream().allMatch(entry -> entry.signum() == 0);
    }

    public Vector toVector() {
        return Vector.of(entries.stream().mapToDouble(Real::value).toArray());
    }

    public Value map(UnaryOperator<Real> change) {
        return new Value(rows, columns, entries.stream().map(change).toList());
    }

    public Value plus(Value other) {
        return of(rows, columns, (i, j) -> get(i, j).plus(other.get(i, j)));
    }

    public Value minus(Value other) {
        return plus(other.negate());
    }

    public Value negate() {
        return map(Real::negate);
    }

    /** The matrix product, or a scalar multiple if this is a scalar. */
    public Value times(Value other) {
        if (isScalar()) {
            return other.map(scalar()::times);
        }
        return of(
                rows,
                other.columns,
                (i, j) -> IntStream.range(0, columns)
                        .mapToObj(k -> get(i, k).times(other.get(k, j)))
                        .reduce(Real.ZERO, Real::plus));
    }

    public Value over(Value scalar) {
        return map(entry -> entry.over(scalar.scalar()));
    }

    public Value transpose() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    public Value dot(Value other) {
        return transpose().times(other);
    }

    /**
     * One step of symmetric elimination: clears what lies below and right of the pivot, in the entries that the test
     * accepts.
     */
    Value eliminate(int pivot, BiFunction<Integer, Integer, Boolean> changes) {
        return of(
                rows,
                columns,
                (i, j) -> i > pivot && j > pivot && changes.apply(i, j)
                        ? get(i, j).minus(get(i, pivot).times(get(pivot, j)).over(get(pivot, pivot)))
                        : get(i, j));
    }

    /** Whether this symmetric matrix is positive definite, by the signs of its pivots. */
    boolean isPositiveDefinite() {
        Value work = this;
        for (int k = 0; k < rows; k++) {
            if (work.get(k, k).signum() <= 0) {
                return false;
            }
            work = work.eliminate(k, (i, j) -> true);
        }
        return true;
    }

    /** The solution of (this)·z = rhs, for a positive definite matrix, which needs no pivoting. */
    public Value solve(Value rhs) {
        Value work = of(rows, rows + 1, (i, j) -> j < rows ? get(i, j) : rhs.get(i, 0));
        for (int k = 0; k < rows; k++) {
            work = work.eliminate(k, (i, j) -> true);
        }
        Real[] z = new Real[rows];
        for (int i = rows - 1; i >= 0; i--) {
            Real rest = work.get(i, rows);
            for (int j = i + 1; j < rows; j++) {
                rest = rest.minus(work.get(i, j).times(z[j]));
            }
            z[i] = rest.over(work.get(i, i));
        }
        return column(List.of(z));
    }

    /** The entries as the matrix reader takes them: {@code 1, 2} for a vector, {@code 4 1; 1 3} for a matrix. */
    @Override
    public String toString() {
        return IntStream.range(0, rows)
                .mapToObj(i -> entries.subList(i * columns, (i + 1) * columns).stream()
                        .map(Real::typed)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(columns == 1 ? ", " : "; "));
    }
}
