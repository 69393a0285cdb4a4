package org.cglab.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Trace;

/** One run's points in a picture, and how its line and markers are drawn. */
record Route(Trace trace, List<Point2D> points, double weight) {
    private static final double MAX_WEIGHT = 3;

    /** Routes in drawing order. Where two coincide, the one beneath is the wider, so both can be seen. */
    static List<Route> of(Study study, Function<Trace, List<Point2D>> place) {
        List<Route> routes = new ArrayList<>();
        for (Trace trace : study.distinctTraces()) {
            List<Point2D> points = place.apply(trace);
            routes.replaceAll(earlier -> earlier.coincides(points)
                    ? new Route(earlier.trace, earlier.points, earlier.weight + (MAX_WEIGHT - earlier.weight) * 0.55)
                    : earlier);
            routes.add(new Route(trace, points, trace.method() == Method.SD ? 0.85 : 1));
        }
        return routes;
    }

    private boolean coincides(List<Point2D> others) {
        int shared = Math.min(points.size(), others.size());
        return points.size() - shared <= 2
                && others.size() - shared <= 2
                && IntStream.range(0, shared).allMatch(k -> points.get(k).distance(others.get(k)) < 1);
    }

    Point2D point(int k) {
        return points.get(Math.min(k, points.size() - 1));
    }

    /** Draws the route as far as the moment has come. */
    void draw(Pen pen, Rectangle2D area, Moment moment, double size) {
        Color color = pen.palette.method(trace.method());
        if (moment.detail() == Moment.Detail.PREVIEW && moment.time() < points.size() - 1) {
            pen.stroke(
                    Polylines.through(points.subList(moment.reached(), points.size()), area),
                    Palette.faint(color, 0.3),
                    0.11 * size);
        }
        if (moment.detail() == Moment.Detail.BARE) {
            return;
        }
        List<Point2D> done = Polylines.upTo(points, moment.time());
        pen.methodLine(trace.method(), Polylines.through(done, area), 0.18 * size * weight);
        markers(pen, area, done, size);
    }

    /** A marker at each point that has room for one, and a ring where the method restarted. */
    void markers(Pen pen, Rectangle2D area, List<Point2D> done, double size) {
        Rectangle2D near = Polylines.grown(area, pen.em);
        double radius = 0.27 * size * (0.45 + 0.55 * weight) * (weight < 1 ? 0.88 : 1);
        Point2D last = null;
        int drawn = 0;
        for (int k = 0; k < done.size(); k++) {
            Point2D point = done.get(k);
            boolean tip = k == done.size() - 1;
            if (near.contains(point)
                    && (tip || (drawn < 400 && (last == null || last.distance(point) > 3 * radius * pen.em)))) {
                pen.marker(trace.method(), point, radius);
                last = point;
                drawn++;
                if (size >= 1
                        && point.equals(points.get(k))
                        && trace.step(k).turn().isRestart()) {
                    pen.stroke(pen.disc(point, radius + 0.32), pen.palette.method(trace.method()), 0.1);
                }
            }
        }
    }
}
