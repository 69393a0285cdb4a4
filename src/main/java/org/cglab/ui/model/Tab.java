package org.cglab.ui.model;

import org.cglab.scene.Look;
import org.cglab.scene.Scene;

/** The screens of the window. Each keeps its own scene and its own undo history. */
public enum Tab {
    EXPLORE,
    LESSONS,
    CONVERGENCE;

    /** Where a scene belongs when it is not part of a lesson. */
    public static Tab of(Scene scene) {
        return scene.look().screen() == Look.Screen.CONVERGENCE ? CONVERGENCE : EXPLORE;
    }
}
