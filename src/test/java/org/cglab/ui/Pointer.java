package org.cglab.ui;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;

/** Sends a node an event of the primary button at once, where a robot would take several frames. */
public final class Pointer {
    private Pointer() {}

    public static void fire(Node target, EventType<MouseEvent> type, double x, double y, int clicks) {
        var at = target.localToScene(x, y);
        Event.fireEvent(
                target,
                new MouseEvent(
                        type,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        MouseButton.PRIMARY,
                        clicks,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        new PickResult(target, at.getX(), at.getY())));
    }
}
