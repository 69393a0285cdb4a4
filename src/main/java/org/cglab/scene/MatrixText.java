package org.cglab.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cglab.formula.BadInput;
import org.cglab.formula.Formula;
import org.cglab.solver.Matrix;
import org.cglab.solver.Value;
import org.cglab.solver.Vector;

/** Reads a typed or pasted matrix or vector: MATLAB, NumPy, Mathematica, LaTeX, spreadsheet cells, or bare rows. */
public final class MatrixText {
    public static final int MAX_LENGTH = 200_000;
    private static final int MAX_BRACKETS = 4;
    private static final Pattern DRESSING = Pattern.compile(
            "^\\s*\\$*\\s*(?:[A-Za-z]\\w*\\s*=)?\\s*(?:(?:np\\.|numpy\\.)?(?:array|[mM]atrix)(?=\\s*\\())?"
                    + "|\\\\(?:begin|end)\\{[pbB]?matrix}|\\\\left|\\\\right|\\$|\\p{Cf}");

    private MatrixText() {}

    /** @param name what to call it in a message */
    public static Matrix matrix(String text, String name) {
        try {
            return Generators.named(text).orElseGet(() -> Matrix.of(parse(rows(text))));
        } catch (BadInput fault) {
            throw fault.in(name);
        }
    }

    public static Value table(String text, String name) {
        try {
            return parse(rows(text));
        } catch (BadInput fault) {
            throw fault.in(name);
        }
    }

    /** One row or one column, as a column. */
    public static Value vector(String text, String name) {
        String bare = text.strip().replaceFirst("(?:\\^\\{?(?:T|\\\\top)}?|ᵀ|')$", "");
        try {
            List<List<String>> rows = rows(bare);
            // "1,5; 2,5" cannot be a 2 × 2 matrix here, so its commas are decimal marks.
            boolean decimalCommas = rows.size() > 1
                    && bare.contains(";")
                    && !bare.contains(", ")
                    && bare.contains(",")
                    && rows.stream().allMatch(row -> row.size() <= 2);
            Value table = parse(
                    decimalCommas
                            ? rows.stream()
                                    .map(row -> List.of(String.join(",", row)))
                                    .toList()
                            : rows);
            if (table.rows() > 1 && table.columns() > 1) {
                throw new BadInput("a vector is one row or one column, but this has " + table.rows() + " rows of "
                        + table.columns() + ".");
            }
            return Value.column(table.entries());
        } catch (BadInput fault) {
            throw fault.in(name);
        }
    }

    /** The entries, row by row, each as it was typed. */
    public static List<String> entries(String text) {
        return rows(text).stream().flatMap(List::stream).map(String::strip).toList();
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

    private static List<List<String>> rows(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInput("typed numbers are limited to " + MAX_LENGTH + " characters. Put them in a file.");
        }
        String body =
                DRESSING.matcher(text.replaceAll("\\p{Zs}", " ")).replaceAll("").strip();
        body = body.endsWith(";") ? body.substring(0, body.length() - 1) : body;
        List<String> groups = groups(body);
        for (int depth = 0; groups.size() == 1 && depth < MAX_BRACKETS; depth++) {
            body = groups.get(0);
            groups = groups(body);
        }
        List<String> lines = (groups.size() > 1 ? groups.stream() : Arrays.stream(body.split(";|\\R|\\\\\\\\", -1)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty()) {
            throw new BadInput("there are no numbers. Type rows such as 4 1; 1 3.");
        }
        return lines.stream().map(MatrixText::cells).toList();
    }

    /** What is inside each outermost bracket, if the text is nothing but bracketed groups and separators. */
    private static List<String> groups(String text) {
        List<String> groups = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("([{".indexOf(c) >= 0) {
                from = depth++ == 0 ? i + 1 : from;
            } else if (")]}".indexOf(c) >= 0) {
                if (--depth == 0) {
                    groups.add(text.substring(from, i));
                }
            } else if (depth <= 0 && c != ',' && c != ';' && !Character.isWhitespace(c)) {
                return List.of();
            }
        }
        if (depth != 0) {
            throw new BadInput(
                    "the brackets do not match: " + (depth > 0 ? "one is never closed." : "one closes nothing."));
        }
        return groups;
    }

    private static List<String> cells(String line) {
        String separator;
        if (line.contains("\t") && !line.contains(",\t")) {
            separator = "\t";
        } else if (line.contains("&")) {
            separator = "&";
        } else {
            // A comma with digits hard on both sides, in a row that spaces divide, is a decimal mark.
            boolean commasDivide =
                    line.contains(", ") || line.contains(" ,") || !line.contains(" ") || line.matches(".*,\\D.*");
            separator = line.contains(",") && commasDivide ? "," : " +";
            if (line.contains(", ") && line.matches(".*\\d,\\d.*")) {
                throw new BadInput(
                        "in " + BadInput.quote(line)
                                + " a comma could divide entries or mark decimals. Put a space after each dividing comma, and write decimals with a point.");
            }
        }
        return List.of(line.replaceFirst(",$", "").split(separator, -1));
    }

    private static Value parse(List<List<String>> rows) {
        int width = rows.get(0).size();
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() != width) {
                throw new BadInput("row " + (i + 1) + " has " + rows.get(i).size()
                        + (rows.get(i).size() == 1 ? " entry" : " entries") + ", but row 1 has " + width + ".");
            }
        }
        return Value.of(rows.size(), width, (i, j) -> {
            String cell = rows.get(i).get(j).strip();
            try {
                if (cell.matches(".*[\\d)] +[-−+]\\S.*")) {
                    throw new BadInput(
                            BadInput.quote(cell) + " could be one entry or two. Divide all entries the same way.");
                }
                return Formula.number(cell);
            } catch (BadInput fault) {
                throw fault.in(rows.size() == 1 ? "entry " + (j + 1) : "row " + (i + 1) + ", entry " + (j + 1));
            }
        });
    }
}
