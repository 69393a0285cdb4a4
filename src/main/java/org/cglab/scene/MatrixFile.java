package org.cglab.scene;

import java.nio.file.Path;
import java.util.Locale;
import org.cglab.formula.BadInput;
import org.cglab.formula.Real;
import org.cglab.solver.Matrix;
import org.cglab.solver.Value;

/** Reads a matrix or a vector from a file, telling the format from the content. */
public final class MatrixFile {
    private static final int MAX_MEGABYTES = 200;

    private MatrixFile() {}

    public static Matrix read(Path file) {
        try {
            String text = TextFile.read(file, MAX_MEGABYTES);
            String start =
                    text.substring(0, Math.min(text.length(), 2000)).strip().toLowerCase(Locale.ROOT);
            if (start.startsWith("%")
                    ? start.contains("matrixmarket")
                    : String.valueOf(file.getFileName()).matches("(?i).*\\.mtx(\\.gz)?")) {
                return MatrixMarket.read(text);
            }
            boolean asTyped =
                    start.matches("(?s)(\\w+ *= *)?[\\[({].*") || start.matches("[^\n]*\\d +[-\\d][^\n]*;[^\n]*");
            return asTyped ? MatrixText.matrix(text, "the matrix") : Spreadsheet.read(text);
        } catch (BadInput fault) {
            throw fault.in(String.valueOf(file.getFileName()));
        }
    }

    static Value vector(Path file) {
        Matrix matrix = read(file);
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            throw new BadInput(file.getFileName() + ": b must be one row or one column, but this has " + matrix.rows()
                    + " rows of " + matrix.columns() + ". If its commas mark decimals, use points.");
        }
        boolean row = matrix.rows() == 1;
        return matrix.written()
                .map(written -> Value.column(written.entries()))
                .orElseGet(() -> Value.of(
                        matrix.rows() * matrix.columns(),
                        1,
                        (i, j) -> Real.approximately(row ? matrix.get(0, i) : matrix.get(i, 0))));
    }
}
