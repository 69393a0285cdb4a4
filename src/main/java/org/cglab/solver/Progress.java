package org.cglab.solver;

/** Hears how far long work has come. It cancels the work by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    void report(double fraction);

    /** The progress of one of several equal parts of this work. */
    default Progress part(int index, int count) {
        return fraction -> report((index + fraction) / count);
    }
}
