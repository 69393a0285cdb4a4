package org.cglab.ui.parts;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * A picture on screen, cut into tiles so that only those that change are sent to JavaFX and drawn again. Without a
 * graphics card, that is most of the cost of a frame.
 */
final class Tiles extends Group {
    private static final int SIDE = 128;

    /** The new pixels of the tile whose top left corner is at (x, y). */
    record Patch(int x, int y, int width, int height, IntBuffer pixels) {}

    /** What differs from the picture before. If the size differs, that is all of it. */
    record Update(int width, int height, List<Patch> patches) {}

    /** Works out updates, on the painting thread. Every update that it makes must be applied, in order. */
    static final class Cutter {
        private int[] previous = new int[0];
        private int previousWidth;

        Update cut(int[] pixels, int width, int height) {
            boolean fresh = previous.length != pixels.length || previousWidth != width;
            previous = fresh ? new int[pixels.length] : previous;
            previousWidth = width;
            List<Patch> patches = new ArrayList<>();
            for (int y = 0; y < height; y += SIDE) {
                for (int x = 0; x < width; x += SIDE) {
                    int across = Math.min(SIDE, width - x);
                    int down = Math.min(SIDE, height - y);
                    if (fresh || differs(pixels, y * width + x, across, down)) {
                        patches.add(new Patch(x, y, across, down, take(pixels, y * width + x, across, down)));
                    }
                }
            }
            return new Update(width, height, patches);
        }

        private boolean differs(int[] pixels, int corner, int across, int down) {
            for (int row = 0, at = corner; row < down; row++, at += previousWidth) {
                if (!Arrays.equals(pixels, at, at + across, previous, at, at + across)) {
                    return true;
                }
            }
            return false;
        }

        private IntBuffer take(int[] pixels, int corner, int across, int down) {
            int[] tile = new int[across * down];
            for (int row = 0, at = corner; row < down; row++, at += previousWidth) {
                System.arraycopy(pixels, at, tile, row * across, across);
                System.arraycopy(pixels, at, previous, at, across);
            }
            return IntBuffer.wrap(tile);
        }
    }

    private record Tile(ImageView view, PixelBuffer<IntBuffer> buffer) {}

    private final Map<List<Integer>, Tile> tiles = new HashMap<>();

    Tiles() {
        setManaged(false);
        setAutoSizeChildren(false);
    }

    /** @param scale pixels to a unit of layout */
    void apply(Update update, double scale) {
        for (Patch patch : update.patches) {
            Tile tile = tiles.get(List.of(patch.x, patch.y));
            if (tile != null && tile.buffer.getWidth() == patch.width && tile.buffer.getHeight() == patch.height) {
                tile.buffer.updateBuffer(buffer -> {
                    buffer.getBuffer().put(0, patch.pixels.array());
                    return null;
                });
            } else {
                PixelBuffer<IntBuffer> buffer =
                        new PixelBuffer<>(patch.width, patch.height, patch.pixels, PixelFormat.getIntArgbPreInstance());
                ImageView view = tile != null ? tile.view : new ImageView();
                view.setImage(new WritableImage(buffer));
                view.setSmooth(false);
                tiles.put(List.of(patch.x, patch.y), new Tile(view, buffer));
            }
        }
        tiles.keySet().removeIf(corner -> corner.get(0) >= update.width || corner.get(1) >= update.height);
        tiles.forEach((corner, tile) -> {
            tile.view.setX(corner.get(0) / scale);
            tile.view.setY(corner.get(1) / scale);
            tile.view.setFitWidth(tile.buffer.getWidth() / scale);
            tile.view.setFitHeight(tile.buffer.getHeight() / scale);
        });
        List<ImageView> views = tiles.values().stream().map(Tile::view).toList();
        if (!views.equals(getChildren())) {
            getChildren().setAll(views);
        }
    }
}
