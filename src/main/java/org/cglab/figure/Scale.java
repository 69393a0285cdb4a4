package org.cglab.figure;

import java.util.ArrayList;
import java.util.List;
import org.cglab.formula.Decimals;

/** An axis: a range of values laid along a range of positions, evenly or by their logarithms. */
record Scale(double from, double to, double start, double end, boolean log) {
    record Tick(double value, Lettering label) {}

    double position(double value) {
        double share = log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
        return start + share * (end - start);
    }

    double value(double position) {
        double share = (position - start) / (end - start);
        return log ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    /** Round values, at least so far apart in position. */
    List<Tick> ticks(double spacing, boolean wholeOnly) {
        double count = Math.max(1.5, Math.abs(end - start) / spacing);
        List<Tick> ticks = new ArrayList<>();
        if (log) {
            int stride = (int) Math.max(1, Math.ceil(Math.log10(to / from) / count));
            for (int power = (int) Math.ceil(Math.log10(from) / stride - 1e-9) * stride;
                    power <= Math.log10(to) + 1e-9;
                    power += stride) {
                ticks.add(new Tick(
                        Math.pow(10, power), Typeface.number(power == 0 ? "1" : power == 1 ? "10" : "1e" + power)));
            }
            return ticks;
        }
        double step = Math.max(wholeOnly ? 1 : 0, round((to - from) / count));
        double first = Math.ceil(from / step - 1e-9);
        for (int i = 0; i < 200 && (first + i) * step <= to + 1e-9 * step; i++) {
            double value = (first + i) * step;
            int digits = (int) Math.max(1, Math.min(15, Math.floor(Math.log10(Math.abs(value) / step + 1)) + 2));
            ticks.add(new Tick(value, Typeface.number(Decimals.significant(value, digits))));
        }
        return ticks;
    }

    /** Ticks for a horizontal axis, whose labels must also fit side by side. */
    List<Tick> ticksAcross(double spacing, double labelSize, boolean wholeOnly) {
        List<Tick> ticks = ticks(spacing, wholeOnly);
        double needed = (widest(ticks) + 1.2) * labelSize;
        return needed > spacing ? ticks(needed, wholeOnly) : ticks;
    }

    static double widest(List<Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> tick.label.width()).max().orElse(0);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    static double round(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double share = least / power;
        return power * (share <= 1 ? 1 : share <= 2 ? 2 : share <= 5 ? 5 : 10);
    }
}
