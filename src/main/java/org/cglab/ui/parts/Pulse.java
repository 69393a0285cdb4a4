package org.cglab.ui.parts;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import javafx.application.Platform;

/**
 * Makes JavaFX draw without waiting for the next of its 60 pulses a second. It has no public way to ask for that, and a
 * higher rate would cost processor time when idle, so this calls the method that its own timer calls.
 */
public final class Pulse {
    private Pulse() {}

    /** Returns whether JavaFX took the request. If it did not, the frame comes with the next pulse as usual. */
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
