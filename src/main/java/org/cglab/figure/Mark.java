package org.cglab.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One thing to paint. Even text is outlines by now, so a figure looks the same in every format on every machine. */
public sealed interface Mark {
    /** @param smooth false where a line covers the edge anyway, which makes a raster fill many times quicker */
    record Fill(Shape shape, Color color, boolean smooth) implements Mark {}

    /** @param dash the length of a dash, or 0 for a solid line */
    record Stroke(Shape shape, Color color, double width, double dash) implements Mark {}

    /** Glyphs or a marker, each stamp in its own place and then all of them in this one. */
    record Stamped(List<Stamp> stamps, AffineTransform place, Color color) implements Mark {
        public Shape shape() {
            Path2D all = new Path2D.Float();
            stamps.forEach(stamp -> all.append(stamp.outline().getPathIterator(stamp.place()), false));
            all.transform(place);
            return all;
        }
    }

    record Clipped(Rectangle2D clip, List<Mark> marks) implements Mark {}
}
