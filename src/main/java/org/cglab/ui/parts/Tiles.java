package org.cglab.ui.parts;

import static org.cglab.ui.parts.TileCutter.SIDE;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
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
    private final List<List<PixelBuffer<IntBuffer>>> rows = new ArrayList<>();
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
            allocate();
        }
        if (scale != this.scale) {
            this.scale = scale;
            getTransforms().setAll(new Scale(1 / scale, 1 / scale));
        }
        for (TileCutter.Patch patch : update.patches()) {
            rows.get(patch.row()).get(patch.column()).updateBuffer(tile -> {
                IntBuffer fresh = patch.pixels();
                tile.getBuffer().put(fresh.position(), fresh, fresh.position(), fresh.remaining());
                return null;
            });
        }
    }

    /** Each row is a group, since JavaFX draws the whole of a group again if over a dozen of its children change. */
    private void allocate() {
        rows.clear();
        getChildren().clear();
        for (int y = 0; y < height; y += SIDE) {
            List<PixelBuffer<IntBuffer>> row = new ArrayList<>();
            Group views = new Group();
            for (int x = 0; x < width; x += SIDE) {
                int across = Math.min(SIDE, width - x);
                int down = Math.min(SIDE, height - y);
                PixelBuffer<IntBuffer> tile = new PixelBuffer<>(
                        across, down, IntBuffer.allocate(across * down), PixelFormat.getIntArgbPreInstance());
                ImageView view = new ImageView(new WritableImage(tile));
                view.setX(x);
                view.setY(y);
                row.add(tile);
                views.getChildren().add(view);
            }
            rows.add(row);
            getChildren().add(views);
        }
    }
}
