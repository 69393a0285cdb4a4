package org.cglab.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cglab.figure.Figure;
import org.cglab.figure.Mark;

/** Turns figures into pixels, painting again only the layers that differ from the last figure's. For one thread. */
public final class Rasteriser {
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    private int[] backdrop = new int[0];
    private int[] still = new int[0];
    private List<Object> backdropKey = List.of();
    private List<Mark> stillKey = List.of();
    private boolean stillIsKept;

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
        List<Object> key = List.of(width, height, figure.width(), paper, figure.backdrop());
        boolean sameBackdrop = key.equals(backdropKey);
        boolean sameStill = sameBackdrop && figure.still().equals(stillKey);
        if (!sameBackdrop) {
            Arrays.fill(pixels, paper.map(Color::getRGB).orElse(0));
            // The contours are the slow layer, so each half of the picture gets a thread.
            IntStream.range(0, 2)
                    .parallel()
                    .forEach(half ->
                            paint(figure, figure.backdrop(), half * (height / 2), half == 0 ? height / 2 : height));
            copy(pixels, backdrop);
        } else {
            copy(sameStill && stillIsKept ? still : backdrop, pixels);
        }
        if (!sameStill || !stillIsKept) {
            paint(figure, figure.still(), 0, height);
            // During a drag this layer is new in every frame, so it is kept only once it has come twice.
            stillIsKept = sameStill;
            if (stillIsKept) {
                copy(pixels, still);
            }
        }
        backdropKey = key;
        stillKey = figure.still();
        paint(figure, figure.moving(), 0, height);
        return pixels;
    }

    private void paint(Figure figure, List<Mark> layer, int top, int bottom) {
        Graphics2D graphics = image.createGraphics();
        graphics.clipRect(0, top, image.getWidth(), bottom - top);
        graphics.scale(image.getWidth() / figure.width(), image.getHeight() / figure.height());
        Painter.paint(graphics, layer);
        graphics.dispose();
    }

    private static void copy(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }
}
