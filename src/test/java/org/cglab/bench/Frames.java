package org.cglab.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import javafx.application.Platform;

/** Tells when a frame is really finished: laid out, rendered, and handed to the window system. */
final class Frames {
    private Frames() {}

    /**
     * Follows the first frame of which the condition holds. It asks for no pulse.
     *
     * @param then is given the time at which the renderer had finished, once the window system has the frame
     */
    static void after(javafx.scene.Scene scene, BooleanSupplier condition, LongConsumer then) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (condition.getAsBoolean()) {
                    scene.removePostLayoutPulseListener(this);
                    // Both queues keep their order: this follows the pulse, its rendering and the upload of its pixels.
                    Platform.runLater(() -> {
                        var unused = Toolkit.getToolkit().addRenderJob(new RenderJob(() -> {
                            long rendered = System.nanoTime();
                            Platform.runLater(() -> then.accept(rendered));
                        }));
                    });
                }
            }
        });
    }
}
