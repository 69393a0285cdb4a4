package org.cglab.ui;

import java.util.List;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.cglab.ui.model.Appearance;
import org.cglab.ui.model.Memory;

/** Puts the window back where it was, as far as the screens that are there now allow. */
final class WindowPlace {
    private static final double MIN_WIDTH = 1024;
    private static final double MIN_HEIGHT = 600;

    private final Stage stage;
    private final Memory memory;
    private final javafx.geometry.Rectangle2D screen = Screen.getPrimary().getVisualBounds();

    WindowPlace(Stage stage, Memory memory) {
        this.stage = stage;
        this.memory = memory;
    }

    double width() {
        return Math.min(
                screen.getWidth(),
                memory.number("width", MIN_WIDTH, 20_000).orElse(Math.max(1280, Math.round(0.85 * screen.getWidth()))));
    }

    double height() {
        return Math.min(
                screen.getHeight(),
                memory.number("height", MIN_HEIGHT, 20_000)
                        .orElse(Math.max(720, Math.round(0.85 * screen.getHeight()))));
    }

    /** Restores the place, and keeps the memory up to date from now on. */
    void restore(Appearance appearance) {
        OptionalDouble x = memory.number("x", -50_000, 50_000);
        OptionalDouble y = memory.number("y", -50_000, 50_000);
        if (x.isPresent()
                && y.isPresent()
                && !Screen.getScreensForRectangle(x.getAsDouble() + 100, y.getAsDouble() + 10, 200, 40)
                        .isEmpty()) {
            stage.setX(x.getAsDouble());
            stage.setY(y.getAsDouble());
        }
        // Set any sooner, the least size would replace the scene's own.
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> Platform.runLater(() -> {
                    stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
                    stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
                }));
        stage.setMaximized(memory.flag("maximised"));
        ChangeListener<Object> note = (property, before, now) -> {
            memory.put("maximised", stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen() && !appearance.presenting.get() && stage.isShowing()) {
                memory.put("x", Math.round(stage.getX()));
                memory.put("y", Math.round(stage.getY()));
                memory.put("width", Math.round(stage.getScene().getWidth()));
                memory.put("height", Math.round(stage.getScene().getHeight()));
            }
        };
        List.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.getScene().widthProperty(),
                        stage.getScene().heightProperty(),
                        stage.maximizedProperty())
                .forEach(property -> property.addListener(note));
    }
}
