package org.cglab.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cglab.formula.Decimals;
import org.cglab.lesson.Dialect;
import org.cglab.lesson.Line;
import org.cglab.lesson.Role;
import org.cglab.scene.Overlay;
import org.cglab.scene.Study;
import org.cglab.solver.LineProfile;
import org.cglab.solver.Method;
import org.cglab.solver.Quantity;
import org.cglab.solver.Step;
import org.cglab.solver.Stop;
import org.cglab.solver.Trace;
import org.cglab.solver.Vector;

/** The vectors of the current step, and the construction that the current line of the derivation stands for. */
final class StepArrows {
    private static final double WIDTH = 0.15;
    private static final double LIT_WIDTH = 0.22;

    private record Arrow(Point2D from, Point2D to, Role role, String tex, boolean lit) {}

    private final Study study;
    private final Viewport view;
    private final Route route;
    private final Trace trace;
    private final Dialect dialect;
    private final double em;

    StepArrows(Study study, Viewport view, Route route, Style style) {
        this.study = study;
        this.view = view;
        this.route = route;
        trace = route.trace();
        dialect = Dialect.of(study, trace);
        em = style.em();
    }

    /** Asks other labels to keep off where the first steps' arrows will be. */
    void reserve(Placer placer, int steps) {
        for (int k = 0; study.look().shows(Overlay.ARROWS) && k <= Math.min(steps, trace.iterations()); k++) {
            for (Arrow arrow : usual(k, Role.PLAIN, true)) {
                placer.avoid(List.of(arrow.from, arrow.to), 2 * Placer.SLIGHT);
                placer.avoid(Polylines.grown(new Line2D.Double(arrow.to, arrow.to).getBounds2D(), 1.5 * em), 0.5);
            }
        }
        if (study.look().shows(Overlay.ARROWS)) {
            placer.avoid(
                    new Rectangle2D.Double(view.box().getMinX(), view.box().getMaxY() - 1.8 * em, 8 * em, 1.8 * em),
                    Placer.SLIGHT);
        }
    }

    void draw(Pen pen, Moment moment, Placer fixed) {
        int k = Math.min(trace.iterations(), moment.focus().map(Line::point).orElse(moment.reached()));
        if (!Polylines.grown(view.box(), 20 * em).contains(route.point(k))) {
            return;
        }
        Placer placer = fixed.copy();
        List<Arrow> arrows = new ArrayList<>();
        Role cue = moment.focus().map(Line::cue).orElse(Role.PLAIN);
        boolean defines =
                moment.focus().filter(line -> line.symbol().role() == cue).isPresent();
        if (moment.focus().isEmpty()) {
            arrows.addAll(study.look().shows(Overlay.ARROWS) ? usual(k, cue, true) : List.of());
        } else if (cue == Role.POINT) {
            move(pen, k, moment, arrows);
        } else if (cue == Role.STEP) {
            ray(pen, k, defines, placer);
            arrows.addAll(usual(k, cue, true).stream()
                    .filter(arrow -> arrow.role == Role.DIRECTION)
                    .toList());
        } else if (defines
                && (cue == Role.BETA || cue == Role.DIRECTION)
                && k > 0
                && trace.step(k - 1).beta().orElse(0) != 0) {
            tipToTail(k, cue, arrows);
        } else if (cue != Role.PLAIN) {
            arrows.addAll(usual(k, cue, cue == Role.DIRECTION));
        }
        for (Arrow arrow : arrows) {
            pen.arrow(arrow.from, arrow.to, pen.palette.role(arrow.role), arrow.lit ? LIT_WIDTH : WIDTH);
            placer.avoid(List.of(arrow.from, arrow.to), Placer.FIRM);
        }
        for (Arrow arrow : arrows) {
            boolean beside = arrow.role == Role.STEP
                    || arrow.role == Role.BETA
                    || (arrows.size() == 3 && !arrow.lit)
                    || !view.box().contains(arrow.to);
            placer.write(
                    pen,
                    Maths.set(arrow.tex),
                    Plot.LABEL_SIZE,
                    Polylines.between(arrow.from, arrow.to, beside ? 0.55 : 1),
                    pen.palette.role(arrow.role));
        }
        if (!arrows.isEmpty() && cue != Role.POINT && scale(k) != 1) {
            String factor = Decimals.significant(scale(k), 1);
            pen.plate(
                    Typeface.plain("arrows × " + factor),
                    0.8,
                    view.box().getMinX() + 0.25 * em,
                    view.box().getMaxY() - 0.25 * em,
                    0,
                    1);
        }
    }

    /** Arrows are true to scale if that can be seen, and else scaled together by a round factor, which is shown. */
    private double scale(int k) {
        Point2D origin = new Point2D.Double();
        Step step = trace.step(k);
        double longest = Stream.of(Optional.of(step.r()), step.vector(Quantity.D), step.vector(Quantity.Z))
                .flatMap(Optional::stream)
                .mapToDouble(vector -> view.tip(origin, vector).distance(origin))
                .max()
                .orElseThrow();
        double most = Math.max(
                4 * em, 0.36 * Math.min(view.box().getWidth(), view.box().getHeight()));
        Point2D from = route.point(k);
        for (Vector vector : List.of(
                step.r().times(dialect.showsGradient() ? -1 : 1),
                step.vector(Quantity.D).orElse(step.r()))) {
            Point2D tip = view.tip(from, vector.times(most / longest));
            double inside = Polylines.cut(from, tip, Polylines.grown(view.box(), -0.5 * em))
                    .map(piece -> from.distance(piece.getP2()) / from.distance(tip))
                    .orElse(1.0);
            most = inside < 1 ? Math.max(3 * em, most * inside) : most;
        }
        return longest <= most && longest >= most / 2.5 ? 1 : oneDigit(most / longest);
    }

    private static double oneDigit(double factor) {
        double power = Math.pow(10, Math.floor(Math.log10(factor)));
        return Math.floor(factor / power) * power;
    }

    private List<Arrow> usual(int k, Role lit, boolean withDirection) {
        Step step = trace.step(k);
        boolean arrived = k == trace.iterations() && trace.stop() == Stop.CONVERGED;
        if (arrived || !(scale(k) < 1e200)) {
            return List.of();
        }
        Point2D from = route.point(k);
        Arrow r = new Arrow(
                from,
                tip(from, step.r(), dialect.showsGradient() ? -1 : 1, k),
                Role.RESIDUAL,
                tex(Quantity.R, k),
                lit == Role.RESIDUAL);
        Optional<Vector> direction = step.vector(Quantity.D).filter(d -> withDirection && d.norm() > 0);
        if (direction.isEmpty()) {
            return List.of(r);
        }
        Point2D to = tip(from, direction.get(), 1, k);
        boolean same = to.distance(r.to) < 0.01;
        Arrow d = new Arrow(
                from, to, Role.DIRECTION, tex(Quantity.D, k) + (same ? " = " + r.tex : ""), lit == Role.DIRECTION);
        return same ? List.of(d) : List.of(r, d);
    }

    private void tipToTail(int k, Role lit, List<Arrow> arrows) {
        Quantity downhill = trace.method() == Method.PCG ? Quantity.Z : Quantity.R;
        Point2D from = route.point(k);
        Point2D corner = tip(from, trace.step(k).vector(downhill).orElseThrow(), 1, k);
        Point2D end = tip(
                corner,
                trace.step(k - 1).vector(Quantity.D).orElseThrow(),
                trace.step(k - 1).beta().orElseThrow(),
                k);
        arrows.add(
                new Arrow(from, corner, Role.RESIDUAL, (dialect.flips(downhill) ? "-" : "") + tex(downhill, k), false));
        arrows.add(new Arrow(
                corner,
                end,
                Role.BETA,
                (dialect.flips(Quantity.BETA) ? "-" : "") + tex(Quantity.BETA, k - 1) + tex(Quantity.D, k - 1),
                lit == Role.BETA));
        if (lit == Role.DIRECTION) {
            arrows.add(new Arrow(from, end, Role.DIRECTION, tex(Quantity.D, k), true));
        }
    }

    private void move(Pen pen, int k, Moment moment, List<Arrow> arrows) {
        if (k == 0) {
            pen.dot(route.point(0), 0.95, Palette.faint(pen.palette.role(Role.STEP), 0.3));
            return;
        }
        Point2D to = Polylines.between(
                route.point(k - 1), route.point(k), Math.max(0, Math.min(1, moment.time() - (k - 1))));
        Polylines.cut(route.point(k - 1), to, Polylines.grown(view.box(), em)).ifPresent(piece -> {
            pen.stroke(piece, Palette.faint(pen.palette.role(Role.STEP), 0.25), 0.7);
            arrows.add(new Arrow(
                    piece.getP1(),
                    piece.getP2(),
                    Role.STEP,
                    tex(Quantity.ALPHA, k - 1) + tex(Quantity.D, k - 1),
                    true));
        });
    }

    /** The ray along d, with the graph of f along it standing on the ray and touching it at the step taken. */
    private void ray(Pen pen, int k, boolean solved, Placer placer) {
        Optional<LineProfile> profile = LineProfile.of(trace, k).filter(found -> k < trace.iterations());
        Point2D from = route.point(k);
        Point2D to = route.point(k + 1);
        double length = from.distance(to);
        if (profile.isEmpty() || !(length > 1 && length < 1e6)) {
            return;
        }
        Color color = pen.palette.role(Role.STEP);
        pen.dashed(
                Polylines.through(List.of(from, Polylines.between(from, to, 1 + 4000 / length)), view.box()),
                pen.palette.role(Role.DIRECTION),
                0.08,
                0.45);
        double alpha = trace.step(k).alpha().orElseThrow();
        double depth = profile.get().rise(alpha);
        double side = Math.copySign(Math.min(0.55, 5 * em / length), to.getX() - from.getX());
        List<Point2D> curve = new ArrayList<>();
        for (int i = 0; i <= 60; i++) {
            Point2D foot = Polylines.between(from, to, i / 30.0);
            double height = (profile.get().rise(alpha * i / 30) - depth) / Math.abs(depth);
            height = Math.abs(height) < 2 ? side * height : Double.NaN;
            curve.add(new Point2D.Double(
                    foot.getX() + height * (to.getY() - from.getY()),
                    foot.getY() - height * (to.getX() - from.getX())));
        }
        // Shading down to the ray makes it read as a graph, and not as one more path.
        for (int i = 0; i < curve.size(); i += 2) {
            pen.stroke(
                    Polylines.through(List.of(Polylines.between(from, to, i / 30.0), curve.get(i)), view.box()),
                    Palette.faint(color, 0.4),
                    0.05);
        }
        pen.stroke(Polylines.through(curve, view.box()), color, 0.09);
        placer.avoid(curve, Placer.FIRM);
        placer.write(
                pen,
                Maths.set("\\varphi(" + dialect.letter(Quantity.ALPHA).tex() + ")"),
                Plot.LABEL_SIZE,
                curve.get(6),
                color);
        if (solved) {
            pen.dot(to, 0.3, color);
        }
    }

    private Point2D tip(Point2D from, Vector vector, double factor, int k) {
        return view.tip(from, vector.times(factor * scale(k)));
    }

    private String tex(Quantity quantity, int k) {
        return dialect.symbol(quantity, k).tex();
    }
}
