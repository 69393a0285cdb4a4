package org.cglab.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cglab.figure.Figure;
import org.cglab.figure.Mark;

/** Turns figures into pixels, painting again only the layers that differ from the last figure's. For one thread. */
public final class Rasteriser {
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    private int[] backdrop = new int[0];
    private int[] still = new int[0];
    private List<Object> backdropKey = List.of();
    private List<Mark> stillKey = List.of();

    /**
     * The pixels as ARGB, row by row. The array is used again by the next call.
     *
     * @param paper absent for a transparent background
     */
    public int[] paint(Figure figure, int width, int height, Optional<Color> paper) {
        int type = paper.isPresent() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_ARGB;
        if (image.getWidth() != width
                || image.getHeight() != height
                || image.getType() != type
                || backdrop.length == 0) {
            image = new BufferedImage(width, height, type);
            backdrop = new int[width * height];
            still = new int[width * height];
        }
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Graphics2D graphics = image.createGraphics();
        graphics.scale(width / figure.width(), height / figure.height());
        List<Object> key = List.of(width, height, figure.width(), paper, figure.backdrop());
        boolean newBackdrop = !key.equals(backdropKey);
        if (newBackdrop) {
            Arrays.fill(pixels, paper.map(Color::getRGB).orElse(0));
            Painter.paint(graphics, figure.backdrop());
            copy(pixels, backdrop);
        }
        if (newBackdrop || !figure.still().equals(stillKey)) {
            if (!newBackdrop) {
                copy(backdrop, pixels);
            }
            Painter.paint(graphics, figure.still());
            copy(pixels, still);
        } else {
            copy(still, pixels);
        }
        backdropKey = key;
        stillKey = figure.still();
        Painter.paint(graphics, figure.moving());
        graphics.dispose();
        return pixels;
    }

    private static void copy(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }
}
