package org.cglab.scene;

import org.cglab.formula.BadInput;

/** A rectangle of the plane that a plot must show. At equal scales it may show more. */
public record Bounds(double left, double right, double bottom, double top) {
    public Bounds {
        if (!isUsable(left, right) || !isUsable(bottom, top)) {
            throw new BadInput(
                    "The bounds must be left, right, bottom, top, in rising pairs, within ±1e160 and not too close to tell apart.");
        }
    }

    /** Whether doubles can still tell a plot's pixels apart across this range. */
    public static boolean isUsable(double from, double to) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        return size < 1e160 && to - from > Math.max(1e-150, 1e-11 * size);
    }
}
