package org.cglab.solver;

/** How a line-search method chooses its next direction. An instance serves one run. */
interface DirectionRule {
    DirectionRule STEEPEST = (move, recorder) -> move.r();

    /** The move p just made along d, which took the residual from {@code before} to r. */
    record Move(Vector p, Vector d, Vector before, Vector r) {}

    /** The direction to take after this move. */
    Vector next(Move move, Recorder recorder);

    /** Learns from a move, even if it was the last. */
    default void learn(Move move, Recorder recorder) {}

    /** Forgets what has been learnt, so that the direction is the residual. */
    default void restart(Recorder recorder) {}
}
