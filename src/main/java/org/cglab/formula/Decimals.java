package org.cglab.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes doubles the same way in every locale, in forms that the formula reader takes back. */
public final class Decimals {
    private Decimals() {}

    /** All the digits needed to get the same double back. */
    public static String shortest(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value), 15) : notFinite(value);
    }

    /** Rounded to so many significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? write(new BigDecimal(value).round(new MathContext(digits)), Math.max(6, digits))
                : notFinite(value);
    }

    /** Rounded to so many places as a handout would; very large and very small numbers get a power of ten. */
    public static String places(double value, int places) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        if (size >= 1e7 || (size >= 1e5 && value != Math.rint(value))) {
            return write(new BigDecimal(value).round(new MathContext(places + 1)), 5);
        }
        if (size > 0 && size < Math.max(1e-3, Math.pow(10, -places))) {
            return write(new BigDecimal(value).round(new MathContext(Math.max(2, places - 1))), 3);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        boolean nothingLost = Math.abs(rounded.doubleValue() - value) <= 1e-14 * size;
        return (nothingLost ? rounded.stripTrailingZeros() : rounded).toPlainString();
    }

    /** One of this class's results in LaTeX. */
    public static String tex(String decimal) {
        return decimal.replace("undefined", "\\mathrm{?}")
                .replace("∞", "\\infty")
                .replaceAll("^(-?)1e(-?\\d+)$", "$110^{$2}")
                .replaceAll("e(-?\\d+)$", "{\\\\times}10^{$1}");
    }

    private static String write(BigDecimal decimal, int plainUpTo) {
        BigDecimal bare = decimal.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -Math.min(4, plainUpTo) && exponent < plainUpTo
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static String notFinite(double value) {
        return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
}
