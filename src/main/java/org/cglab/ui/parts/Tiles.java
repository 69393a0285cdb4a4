package org.cglab.ui.parts;

import static org.cglab.ui.parts.TileCutter.SIDE;

import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Scale;

/**
 * A picture on screen, in tiles, so that JavaFX draws again only those that change. Without a graphics card, that is
 * most of the cost of a frame.
 */
final class Tiles extends Group {
    /** Always whole, and shown only in part at the picture's edge, so that it can stay when the size changes. */
    private static final class Tile extends ImageView {
        final PixelBuffer<IntBuffer> pixels =
                new PixelBuffer<>(SIDE, SIDE, IntBuffer.allocate(SIDE * SIDE), PixelFormat.getIntArgbPreInstance());

        Tile() {
            setImage(new WritableImage(pixels));
        }
    }

    private int width;
    private int height;
    private double scale;

    Tiles() {
        setManaged(false);
        setAutoSizeChildren(false);
    }

    /** @param scale pixels to a unit of layout */
    void apply(TileCutter.Update update, double scale) {
        if (update.width() != width || update.height() != height) {
            width = update.width();
            height = update.height();
            arrange();
        }
        if (scale != this.scale) {
            this.scale = scale;
            getTransforms().setAll(new Scale(1 / scale, 1 / scale));
        }
        for (TileCutter.Patch patch : update.patches()) {
            ((Tile) row(patch.row()).get(patch.column())).pixels.updateBuffer(tile -> {
                IntBuffer fresh = patch.pixels();
                tile.getBuffer().put(fresh.position(), fresh, fresh.position(), fresh.remaining());
                return null;
            });
        }
    }

    /** Each row is a group, since JavaFX draws the whole of a group again if over a dozen of its children change. */
    private List<Node> row(int index) {
        return ((Group) getChildren().get(index)).getChildren();
    }

    private void arrange() {
        cover(getChildren(), height, Group::new);
        for (int y = 0; y < height; y += SIDE) {
            List<Node> row = row(y / SIDE);
            cover(row, width, Tile::new);
            for (int x = 0; x < width; x += SIDE) {
                Tile tile = (Tile) row.get(x / SIDE);
                tile.setX(x);
                tile.setY(y);
                tile.setViewport(
                        new javafx.geometry.Rectangle2D(0, 0, Math.min(SIDE, width - x), Math.min(SIDE, height - y)));
            }
        }
    }

    private static void cover(List<Node> nodes, int length, Supplier<Node> another) {
        int count = TileCutter.count(length);
        while (nodes.size() < count) {
            nodes.add(another.get());
        }
        nodes.subList(count, nodes.size()).clear();
    }
}
