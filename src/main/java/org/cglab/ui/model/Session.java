package org.cglab.ui.model;

import org.cglab.scene.Study;

/** The models that the parts of one window share. */
public record Session(Workspace workspace, Playback playback, Appearance appearance, Course course, Practice practice) {
    public static Session of(Study first, Notices notices, Appearance appearance) {
        Workspace workspace = new Workspace(first, notices);
        Playback playback = new Playback(workspace);
        return new Session(
                workspace, playback, appearance, new Course(workspace, playback), new Practice(workspace, playback));
    }

    /** What Next and Back do, and a presenter's clicker with them. Next at the very end starts again. */
    public void step(boolean forward) {
        if (practice.isActive()) {
            return;
        }
        if (course.isOpen()) {
            course.step(forward);
        } else if (forward) {
            playback.stepOrRestart();
        } else {
            playback.step(false);
        }
    }
}
