package org.cglab.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import javafx.application.Platform;

/** Times the same kind of event many times over, and prints how long it took to reach each stage of its frame. */
final class Series {
    private final javafx.scene.Scene scene;
    private final Random phase = new Random(1);
    private int events;

    /** Starts event number i. It must call back when the scene holds the finished picture. */
    @FunctionalInterface
    interface Event {
        void start(int i, Runnable painted);
    }

    Series(javafx.scene.Scene scene) {
        this.scene = scene;
    }

    /** Milliseconds until the picture is painted, until JavaFX has rendered it, and until the window system has it. */
    double[] time(Event event) {
        CompletableFuture<double[]> result = new CompletableFuture<>();
        int i = events++;
        Platform.runLater(() -> {
            long start = System.nanoTime();
            long[] painted = {0};
            Frames.after(
                    scene,
                    () -> painted[0] != 0,
                    rendered -> result.complete(LongStream.of(painted[0], rendered, System.nanoTime())
                            .mapToDouble(time -> (time - start) / 1e6)
                            .toArray()));
            event.start(i, () -> painted[0] = System.nanoTime());
        });
        return result.orTimeout(20, TimeUnit.SECONDS).join();
    }

    void report(String name, int count, int pauseMillis, Event event) throws InterruptedException {
        List<double[]> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // A hand is not in step with the screen, so events come at any point between two pulses.
            Thread.sleep(pauseMillis + phase.nextInt(17));
            times.add(time(event));
        }
        System.out.println(name + ", " + count + " times; median and 95th percentile in ms: painted " + spread(times, 0)
                + ", rendered " + spread(times, 1) + ", on screen " + spread(times, 2));
    }

    private static String spread(List<double[]> times, int stage) {
        double[] sorted =
                times.stream().mapToDouble(time -> time[stage]).sorted().toArray();
        return String.format(Locale.ROOT, "%.1f and %.1f", sorted[sorted.length / 2], sorted[sorted.length * 95 / 100]);
    }
}
