package org.cglab.bench;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;

/** Measures what a window costs while nothing happens in it. */
final class Idle {
    private Idle() {}

    static void report(String name, javafx.scene.Scene scene) throws InterruptedException {
        // The JVM goes on compiling for a while after the last work.
        Thread.sleep(6000);
        AtomicInteger pulses = new AtomicInteger();
        Platform.runLater(() -> scene.addPostLayoutPulseListener(pulses::incrementAndGet));
        long before = used();
        Thread.sleep(10_000);
        System.out.println(
                name + ", idle for 10 s: " + (used() - before) + " ms of processor time, " + pulses + " frames");
    }

    private static long used() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
