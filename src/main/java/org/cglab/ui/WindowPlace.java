package org.cglab.ui;

import java.util.List;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.cglab.ui.model.Appearance;
import org.cglab.ui.model.Memory;

/** Puts the window back where it was, as far as the screens that are there now allow. */
final class WindowPlace {
    private static final double MIN_WIDTH = 1024;
    private static final double MIN_HEIGHT = 600;

    private static final double GTK_DEFAULT_SIZE = 200;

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
                memory.number("width", MIN_WIDTH, 20_000).orElse(Math.max(1280, Math.rint(0.85 * screen.getWidth()))));
    }

    double height() {
        return Math.min(
                screen.getHeight(),
                memory.number("height", MIN_HEIGHT, 20_000)
                        .orElse(Math.max(720, Math.rint(0.85 * screen.getHeight()))));
    }

    /** Makes the window hold the least size that its layout needs, now that it has its real one. */
    void limit() {
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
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

        stage.setMaximized(memory.flag("maximised"));
        // Under some Linux window managers a new JavaFX window falls back to GTK's default size, and must be told
        // again.
        double width = width();
        double height = height();
        stage.setWidth(width);
        stage.setHeight(height);
        stage.getScene()
                .widthProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> {
                    if (stage.getScene().getWidth() <= GTK_DEFAULT_SIZE && stage.getMinWidth() == 0) {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    }
                }));
        ChangeListener<Object> note = (property, before, now) -> {
            memory.put("maximised", stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen() && !appearance.presenting.get() && stage.isShowing()) {
                memory.put("x", Math.round(stage.getX()));
                memory.put("y", Math.round(stage.getY()));
                memory.put("width", Math.round(stage.getWidth()));
                memory.put("height", Math.round(stage.getHeight()));
            }
        };
        List.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        stage.maximizedProperty())
                .forEach(property -> property.addListener(note));
    }
}
