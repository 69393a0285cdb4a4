package org.cglab.solver;

/**
 * The eigenvalues and eigenvectors of a symmetric 2 × 2 matrix.
 *
 * @param angle of the smaller eigenvalue's eigenvector, the long axis of the ellipses, in radians from −π/2 to π/2
 */
public record Axes(double small, double large, double angle) {
    public static Axes of(double xx, double xy, double yy) {
        double mean = xx / 2 + yy / 2;
        double radius = Math.hypot(xx / 2 - yy / 2, xy);
        double large = mean + radius;
        // From the determinant, the small eigenvalue keeps its digits when it is far below the large one.
        double small = mean > 0 ? xx / large * yy - xy / large * xy : mean - radius;
        return new Axes(Math.min(small, large), large, Math.atan2(0 - xy, yy / 2 - xx / 2) / 2);
    }

    public double condition() {
        return large / small;
    }

    public Vector longAxis() {
        return Vector.of(Math.cos(angle), Math.sin(angle));
    }

    public Vector shortAxis() {
        return Vector.of(-Math.sin(angle), Math.cos(angle));
    }

    /** The z for which the matrix times z is this vector. It is not finite if an eigenvalue is zero. */
    Vector solve(Vector b) {
        return longAxis().times(b.dot(longAxis()) / small).plus(b.dot(shortAxis()) / large, shortAxis());
    }

    /** The entries xx, xy and yy of the matrix. */
    public double[] entries() {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        return new double[] {small * c * c + large * s * s, (small - large) * c * s, small * s * s + large * c * c};
    }
}
