package org.cglab.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.function.LongConsumer;
import javafx.application.Platform;
import javafx.stage.Window;

/** Tells when a frame is really finished: laid out, rendered, and handed to the window system. */
final class Frames {
    private Frames() {}

    /** @param then is given the time at which the frame's pulse began */
    static void afterNext(Window window, LongConsumer then) {
        boolean[] seen = {false};
        Runnable[] listener = new Runnable[1];
        listener[0] = () -> {
            if (!seen[0]) {
                seen[0] = true;
                long pulse = System.nanoTime();
                // Both queues keep their order: this runs after the pulse, its rendering, and the upload of its pixels.
                Platform.runLater(() -> {
                    window.getScene().removePreLayoutPulseListener(listener[0]);
                    var unused = Toolkit.getToolkit()
                            .addRenderJob(new RenderJob(() -> Platform.runLater(() -> then.accept(pulse))));
                });
            }
        };
        window.getScene().addPreLayoutPulseListener(listener[0]);
        Platform.requestNextPulse();
    }
}
