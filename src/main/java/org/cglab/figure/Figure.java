package org.cglab.figure;

import java.util.List;

/**
 * A picture as plain shapes. Its layers are painted in order, and are divided by how often they change, so that a
 * painter can keep the first two from frame to frame.
 *
 * @param backdrop what depends only on the problem and the view: the contours
 * @param still what depends on the runs too
 * @param moving what depends on the time
 */
public record Figure(double width, double height, List<Mark> backdrop, List<Mark> still, List<Mark> moving) {}
