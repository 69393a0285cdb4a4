package org.cglab.ui.parts;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cglab.export.Damage;

/** Cuts each picture into tiles and finds what differs from the picture before, on the painting thread. */
final class TileCutter {
    static final int SIDE = 128;

    /** The new pixels of one tile, row by row. Only those between the buffer's position and its limit count. */
    record Patch(int column, int row, IntBuffer pixels) {}

    /** What differs from the picture before. If the size differs, that is all of it. */
    record Update(int width, int height, List<Patch> patches) {}

    private final Queue<IntBuffer> spare = new ConcurrentLinkedQueue<>();
    private int[] previous = new int[0];
    private int width;

    /** How many tiles cover so many pixels. */
    static int count(int length) {
        return (length + SIDE - 1) / SIDE;
    }

    /** Every update must be applied, in order. The picture must be opaque. */
    Update cut(int[] pixels, int width, int height, Damage changed) {
        if (previous.length != pixels.length || this.width != width) {
            previous = new int[pixels.length];
            this.width = width;
        }
        int columns = count(width);
        int[] first = new int[columns * count(height)];
        int[] end = new int[first.length];
        changed.forEach((from, to) -> compare(pixels, from, to, columns, first, end));
        List<Patch> patches = new ArrayList<>();
        for (int tile = 0; tile < first.length; tile++) {
            if (end[tile] > 0) {
                patches.add(patch(tile % columns, first[tile], end[tile]));
            }
        }
        return new Update(width, height, patches);
    }

    /** Lets the buffers of an applied update be used again, so that a drag makes little garbage. For any thread. */
    void takeBack(Update update) {
        update.patches.forEach(patch -> spare.add(patch.pixels));
    }

    /** Takes over what is new in a stretch of pixels, and widens the range of changed rows of each tile concerned. */
    private void compare(int[] pixels, int from, int to, int columns, int[] first, int[] end) {
        int at = from;
        for (int same; (same = Arrays.mismatch(pixels, at, to, previous, at, to)) >= 0; ) {
            at += same;
            int x = at % width;
            int y = at / width;
            int length = Math.min(to - at, Math.min(width - x, SIDE - x % SIDE));
            System.arraycopy(pixels, at, previous, at, length);
            int tile = y / SIDE * columns + x / SIDE;
            first[tile] = end[tile] == 0 ? y : first[tile];
            end[tile] = y + 1;
            at += length;
        }
    }

    private Patch patch(int column, int first, int end) {
        int across = Math.min(SIDE, width - column * SIDE);
        IntBuffer tile = Objects.requireNonNullElseGet(spare.poll(), () -> IntBuffer.allocate(SIDE * SIDE));
        tile.clear();
        for (int y = first; y < end; y++) {
            tile.put(y % SIDE * SIDE, previous, y * width + column * SIDE, across);
        }
        return new Patch(
                column, first / SIDE, tile.limit(((end - 1) % SIDE + 1) * SIDE).position(first % SIDE * SIDE));
    }
}
