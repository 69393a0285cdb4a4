package org.cglab.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cglab.formula.BadInput;
import org.cglab.formula.Counted;
import org.cglab.formula.Formula;
import org.cglab.solver.Matrix;
import org.cglab.solver.Value;
import org.cglab.solver.Vector;

/** Reads a typed or pasted matrix or vector: MATLAB, NumPy, Mathematica, LaTeX, spreadsheet cells, or bare rows. */
public final class MatrixText {
    public static final int MAX_LENGTH = 200_000;

    private static final int MAX_BRACKETS = 4;

    /** Stands for an empty spreadsheet cell, so that it is refused and not closed up. */
    private static final String BLANK = "□";

    private MatrixText() {}

    /** @param name what to call it in a message */
    public static Matrix matrix(String text, String name) {
        return named(name, () -> Generators.named(text).orElseGet(() -> Matrix.of(read(text, false))));
    }

    public static Value table(String text, String name) {
        return named(name, () -> read(text, false));
    }

    /** One row or one column, as a column. */
    public static Value vector(String text, String name) {
        return named(name, () -> {
            Value table = read(text, true);
            if (table.rows() > 1 && table.columns() > 1) {
                throw new BadInput("a vector is one row or one column, but this has " + table.rows() + " rows of "
                        + table.columns() + ".");
            }
            return Value.column(table.entries());
        });
    }

    /** The entries, row by row, each as it was typed. */
    public static List<String> entries(String text) {
        MatrixDressing dressing = undress(text);
        if (!dressing.factor().is(1)) {
            throw new BadInput("Type each entry in full, with no factor in front.");
        }
        return rows(dressing.body()).stream()
                .flatMap(List::stream)
                .map(String::strip)
                .toList();
    }

    /** Each row as a vector of its own; none if the text is blank. */
    public static List<Vector> rowVectors(String text) {
        if (text.isBlank()) {
            return List.of();
        }
        Value rows = table(text, "The vectors");
        return IntStream.range(0, rows.rows())
                .mapToObj(i ->
                        Value.of(rows.columns(), 1, (j, k) -> rows.get(i, j)).toVector())
                .toList();
    }

    /** The text that {@link #rowVectors} reads back. */
    public static String ofRowVectors(List<Vector> vectors) {
        return vectors.stream().map(vector -> Value.of(vector).toString()).collect(Collectors.joining("; "));
    }

    /** Rows that are divided by line breaks, as one line that means the same. */
    public static String oneLine(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        boolean bare = !text.matches("(?s).*[\\[{].*");
        if (bare && text.contains("\t") && lines.size() > 1) {
            boolean indented = lines.stream().allMatch(line -> line.startsWith("\t"));
            boolean trailing = lines.stream().allMatch(line -> line.endsWith("\t"));
            lines = lines.stream()
                    .map(line -> line.substring(indented ? 1 : 0, line.length() - (trailing ? 1 : 0)))
                    .map(line -> Arrays.stream(line.split("\t", -1))
                            .map(cell -> cell.isBlank() ? BLANK : cell.strip())
                            .collect(Collectors.joining(" ")))
                    .toList();
        } else if (bare
                && lines.size() > 1
                && lines.stream().allMatch(line -> line.matches(" *[^ ;]++(?:; ?[^ ;]++)++ *"))) {
            lines = lines.stream().map(line -> line.replace(';', ' ')).toList();
        }
        StringBuilder joined = new StringBuilder();
        String last = "";
        for (String line :
                lines.stream().map(each -> each.strip().replace('\t', ' ')).toList()) {
            boolean continues = last.matches(".*(?:[;\\[{(=*]|[]}],?|\\\\\\\\)") || line.matches("[])}].*|\\\\end.*");
            joined.append(last.isEmpty() ? "" : continues ? " " : "; ").append(line);
            last = line;
        }
        return joined.toString();
    }

    private static <T> T named(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInput fault) {
            throw fault.in(name);
        }
    }

    private static MatrixDressing undress(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInput("typed numbers are limited to " + MAX_LENGTH + " characters. Put them in a file.");
        }
        return MatrixDressing.of(text);
    }

    private static Value read(String text, boolean vector) {
        MatrixDressing dressing = undress(text);
        String body = dressing.body();
        List<List<String>> rows = rows(body);
        // As a vector, "1,5; 2,5" cannot be 2 × 2, so its commas are decimal marks.
        boolean decimalCommas = vector
                && rows.size() > 1
                && body.matches(".*\\d,\\d.*")
                && !body.matches(".*(?:, |\\[.*\\[).*")
                && rows.stream().allMatch(row -> row.size() <= 2);
        Value value = Value.of(dressing.factor())
                .times(parse(
                        decimalCommas
                                ? rows.stream()
                                        .map(row -> List.of(String.join(",", row)))
                                        .toList()
                                : rows));
        if (!value.toVector().isFinite()) {
            throw new BadInput("with its factor, an entry is too large.");
        }
        return dressing.transposed() ? value.transpose() : value;
    }

    private static List<List<String>> rows(String text) {
        String body = text;
        List<String> groups = groups(body);
        for (int depth = 0; groups.size() == 1 && depth < MAX_BRACKETS; depth++) {
            body = groups.get(0);
            groups = groups(body);
        }
        List<String> lines = (groups.size() > 1 ? groups.stream() : Arrays.stream(body.split(";|\\\\\\\\", -1)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty()) {
            throw new BadInput("there are no numbers. Type rows such as 4 1; 1 3.");
        }
        return lines.stream().map(MatrixText::cells).toList();
    }

    /** What is inside each outermost bracket, if the text is nothing but bracketed lists and separators. */
    private static List<String> groups(String text) {
        List<String> groups = new ArrayList<>();
        int end = 0;
        for (int[] span : MatrixDressing.outermost(text)) {
            String group = text.substring(span[0], span[1]);
            if (!text.substring(end, span[0]).matches("[,; ]*")
                    || (group.startsWith("(") && !MatrixDressing.isList(group) && !group.equals(text))) {
                return List.of();
            }
            groups.add(group.substring(1, group.length() - 1));
            end = span[1];
        }
        return text.substring(end).matches("[,; ]*") ? groups : List.of();
    }

    private static List<String> cells(String line) {
        if (line.contains("&")) {
            return List.of(line.split("&", -1));
        }
        if (line.contains(", ") && line.matches(".*\\d,\\d.*")) {
            throw new BadInput(
                    "in " + BadInput.quote(line)
                            + " a comma could divide entries or mark decimals. Put a space after each dividing comma, and write decimals with a point.");
        }
        // A comma with digits hard on both sides, in a row that spaces divide, is a decimal mark.
        boolean commasDivide = line.contains(",") && (!line.contains(" ") || line.matches(".*(?: ,|,\\D).*"));
        return List.of(line.replaceFirst(",$", "").split(commasDivide ? "," : " +", -1));
    }

    private static Value parse(List<List<String>> rows) {
        int width = rows.get(0).size();
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() != width) {
                throw new BadInput("row " + (i + 1) + " has "
                        + Counted.of(rows.get(i).size(), "entry") + ", but row 1 has " + width + ".");
            }
        }
        return Value.of(
                rows.size(),
                width,
                (i, j) -> named(rows.size() == 1 ? "entry " + (j + 1) : "row " + (i + 1) + ", entry " + (j + 1), () -> {
                    String cell = rows.get(i).get(j).strip();
                    if (cell.equals(BLANK)) {
                        throw new BadInput("the cell is empty. Fill it with 0 if that is meant.");
                    }
                    if (cell.matches(".*[\\d)] +[-−+]\\S.*")) {
                        throw new BadInput(
                                BadInput.quote(cell) + " could be one entry or two. Divide all entries the same way.");
                    }
                    return Formula.number(cell);
                }));
    }
}
