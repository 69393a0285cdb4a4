package org.cglab.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cglab.scene.Bounds;
import org.cglab.scene.Study;
import org.cglab.solver.Trace;
import org.cglab.solver.Vector;

/** The paths lying on the surface z = f(x, y). Where the surface hides one, it is drawn faintly. */
final class SurfacePlot implements Chart {
    private static final Point2D NOWHERE = new Point2D.Double(Double.NaN, Double.NaN);

    /** A run's steps cut into short pieces, each point with its time and, unless hidden, its position again. */
    private record Draped(List<Double> times, List<Point2D> all, List<Point2D> visible) {}

    private final Study study;
    private final Terrain terrain;
    private final Rectangle2D area;
    private final List<Route> routes;
    private final List<Draped> draped;
    private final List<Mark> labels;

    SurfacePlot(Study study, Rectangle2D area, Style style, Scenery scenery) {
        this.study = study;
        this.area = area;
        Bounds bounds = Framing.of(study);
        terrain = scenery.terrain(study, bounds, area, style);
        routes = Route.of(
                study,
                trace -> trace.steps().stream()
                        .map(step -> terrain.position(step.x()))
                        .toList());
        double piece = Math.min(bounds.right() - bounds.left(), bounds.top() - bounds.bottom()) / 80;
        draped = routes.stream().map(route -> drape(route.trace(), piece)).toList();
        Placer placer = new Placer(area, style.em());
        draped.forEach(line -> placer.avoid(line.all, Placer.FIRM));
        Pen pen = new Pen(style);
        Optional.of(routes.get(0).point(0))
                .filter(area::contains)
                .ifPresent(point -> placer.write(pen, Maths.set("x_0"), Plot.LABEL_SIZE, point, pen.palette.ink()));
        minimiser().ifPresent(point -> placer.write(pen, Maths.set("x^*"), Plot.LABEL_SIZE, point, pen.palette.ink()));
        labels = pen.marks();
    }

    private Optional<Point2D> minimiser() {
        return study.minimiser().map(terrain::position).filter(area::contains);
    }

    private Draped drape(Trace trace, double piece) {
        DoubleStream.Builder times = DoubleStream.builder();
        List<Point2D> all = new ArrayList<>();
        List<Point2D> visible = new ArrayList<>();
        for (int k = 0; k <= trace.iterations(); k++) {
            Vector from = trace.step(k).x();
            Vector move = trace.step(Math.min(k + 1, trace.iterations())).x().minus(from);
            int pieces = (int) Math.max(1, Math.min(k < 200 ? 120 : 2, move.norm() / piece));
            for (int i = 0; i < pieces; i++) {
                Vector point = from.plus((double) i / pieces, move);
                times.add(k + (double) i / pieces);
                all.add(terrain.position(point));
                visible.add(terrain.hides(point) ? NOWHERE : terrain.position(point));
            }
        }
        return new Draped(times.build().boxed().toList(), all, visible);
    }

    @Override
    public List<Mark> backdrop() {
        return terrain.marks();
    }

    @Override
    public List<Mark> still() {
        return labels;
    }

    @Override
    public void draw(Pen pen, Moment moment) {
        for (int i = 0; i < routes.size() && moment.detail() != Moment.Detail.BARE; i++) {
            Route route = routes.get(i);
            Draped line = draped.get(i);
            int count = (int) line.times.stream()
                    .filter(time -> time <= moment.time() + 1e-9)
                    .count();
            List<Point2D> faint = moment.detail() == Moment.Detail.PREVIEW ? line.all : line.all.subList(0, count);
            pen.stroke(
                    Polylines.through(faint, area),
                    Palette.faint(pen.palette.method(route.trace().method()), 0.4),
                    0.12);
            pen.methodLine(
                    route.trace().method(),
                    Polylines.through(line.visible.subList(0, count), area),
                    0.18 * route.weight());
            route.markers(pen, area, Polylines.upTo(route.points(), moment.reached()), 1);
        }
        minimiser().ifPresent(point -> Plot.star(pen, point));
        Optional.of(routes.get(0).point(0))
                .filter(area::contains)
                .ifPresent(point -> Plot.handle(pen, point, pen.palette.ink()));
    }
}
