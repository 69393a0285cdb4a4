package org.cglab.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cglab.formula.BadInput;
import org.cglab.formula.Counted;
import org.cglab.solver.Matrix;
import org.cglab.solver.Value;

/** Reads a matrix from CSV or TSV as spreadsheets save it: with titles, labels, empty rows and local number formats. */
final class Spreadsheet {
    private static final int MAX_LENGTH = 30_000_000;
    private static final int MAX_CELLS = 1_500_000;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("\"?sep=(.)\"?\n");

    private record Row(long line, List<String> cells) {
        Row from(int column) {
            return new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()));
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(CellNumbers::looksNumeric);
        }
    }

    private Spreadsheet() {}

    static Matrix read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInput("a spreadsheet is limited to 30 MB. Use Matrix Market for a larger matrix.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
        List<Row> rows = body(rows(isDeclared ? text.substring(declared.end() - 1) : text, separator));
        int width = rows.get(0).cells.size();
        CellNumbers numbers = new CellNumbers(rows.stream().flatMap(row -> row.cells.stream()), separator == ';');
        for (Row row : rows) {
            if (row.cells.size() != width) {
                throw new BadInput("line " + row.line + ": this row has " + Counted.of(row.cells.size(), "cell")
                        + ", but the first has " + width + ". Fill empty cells with 0.");
            }
        }
        boolean exact = rows.size() * width <= Matrix.MAX_EXACT_ENTRIES;
        return Matrix.of(Value.of(rows.size(), width, (i, j) -> {
            try {
                return numbers.read(rows.get(i).cells.get(j), exact);
            } catch (BadInput fault) {
                throw fault.in("line " + rows.get(i).line + ", number " + (j + 1));
            }
        }));
    }

    /** Judged by the last line with a digit in it, since the first lines may be titles. */
    private static char separator(String text) {
        String line = text.lines()
                .filter(l -> !l.startsWith("#") && l.chars().anyMatch(Character::isDigit))
                .reduce("", (a, b) -> b);
        String unquoted = line.replaceAll("\"[^\"]*+\"", "0").strip();
        for (char candidate : "\t;|".toCharArray()) {
            if (unquoted.indexOf(candidate) >= 0) {
                return candidate;
            }
        }
        boolean spacesDivide = unquoted.contains(" ")
                && !unquoted.contains(", ")
                && !unquoted.contains(" ,")
                && Arrays.stream(unquoted.split(" +", -1))
                        .allMatch(word ->
                                word.chars().filter(c -> c == ',').count() <= 1 && CellNumbers.looksNumeric(word));
        return spacesDivide || (unquoted.contains(" ") && !unquoted.contains(",")) ? ' ' : ',';
    }

    private static List<Row> rows(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        long count = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.stream()
                        .map(CellNumbers::trim)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                count += cells.size();
                if (count > MAX_CELLS) {
                    throw new BadInput("line " + line + ": a spreadsheet is limited to " + MAX_CELLS
                            + " cells. Use Matrix Market for a larger matrix.");
                }
                if (!cells.isEmpty() && !cells.get(0).matches("#( .*)?")) {
                    rows.add(new Row(line, cells));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadInput("line " + line + ": a quotation mark is not closed, or text follows it.");
        }
        return rows;
    }

    /** The rows without titles and headings above them, or empty and label columns to their left. */
    private static List<Row> body(List<Row> all) {
        if (all.stream().noneMatch(Row::hasNumber)) {
            throw new BadInput("there are no numbers in the file.");
        }
        int margin = all.stream()
                .filter(Row::hasNumber)
                .mapToInt(row ->
                        (int) row.cells.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        List<Row> rows = all.stream().map(row -> row.from(margin)).toList();
        int width = rows.get(rows.size() - 1).cells.size();
        int first = 0;
        boolean labelled = false;
        for (; first < rows.size() - 1 && isHeading(rows.get(first), width); first++) {
            List<String> cells = rows.get(first).cells;
            labelled = cells.size() == width && cells.get(0).isEmpty();
        }
        rows = rows.subList(first, rows.size());
        labelled |= rows.stream()
                .allMatch(row -> row.cells.size() > 1
                        && !row.cells.get(0).isEmpty()
                        && !CellNumbers.looksNumeric(row.cells.get(0)));
        return labelled ? rows.stream().map(row -> row.from(1)).toList() : rows;
    }

    private static boolean isHeading(Row row, int width) {
        if (!row.hasNumber()) {
            return true;
        }
        List<String> cells = row.cells;
        boolean countsColumns = cells.size() > 2
                && IntStream.of(0, 1)
                        .anyMatch(from -> IntStream.range(1, cells.size())
                                .allMatch(j -> cells.get(j).equals(Integer.toString(from + j - 1))));
        return cells.get(0).isEmpty()
                ? countsColumns
                : !CellNumbers.looksNumeric(cells.get(0)) && cells.size() != width;
    }
}
