package org.cglab.solver;

/** Steepest descent on a quadratic: d = r, α = rᵀr / rᵀAr. */
final class SteepestDescent extends LinearMethod {
    SteepestDescent(Quadratic problem, Vector start, Recorder recorder) {
        super(problem, start, recorder);
    }

    @Override
    double direct(int k, double rr) {
        d.setTo(r);
        return rr;
    }
}
