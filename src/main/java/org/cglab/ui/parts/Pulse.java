package org.cglab.ui.parts;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import javafx.application.Platform;
import javafx.scene.Group;

/** Fits work to JavaFX's pulses, in each of which it lays the window out and has it drawn. */
public final class Pulse {
    private Pulse() {}

    /** Runs the action once the scene, as it is now, is on the screen. Slow work sooner than that would hold it back. */
    public static void afterFrame(javafx.scene.Scene scene, Runnable action) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(() -> {
                    // A snapshot waits its turn at the renderer, which by then has queued the frame for this thread.
                    new Group().snapshot(null, null);
                    Platform.runLater(action);
                });
            }
        });
        now();
    }

    /**
     * Makes JavaFX draw without waiting for the next of its 60 pulses a second. It has no public way to ask for that,
     * and a higher rate would cost processor time when idle, so this calls the method that its own timer calls.
     *
     * @return whether JavaFX took the request; if not, the frame comes with the next pulse as usual
     */
    public static boolean now() {
        Platform.requestNextPulse();
        try {
            Object toolkit = Class.forName("com.sun.javafx.tk.Toolkit")
                    .getMethod("getToolkit")
                    .invoke(null);
            Method post = toolkit.getClass().getDeclaredMethod("postPulse");
            post.setAccessible(true);
            post.invoke(toolkit);
            return true;
        } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
            return false;
        }
    }
}
