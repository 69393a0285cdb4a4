package org.cglab.bench;

import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.cglab.cli.Main;
import org.cglab.ui.parts.FigureView;

/** Starts the app, or an empty JavaFX window, and prints a line as each stage of it reaches the screen. */
public final class Launch {
    private Launch() {}

    public static void main(String[] args) {
        if (args[0].equals("empty")) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new javafx.scene.Scene(new Pane(), 1632, 918));
                stage.show();
                report(stage, "window", () -> true, true);
            });
            return;
        }
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            Window window = Window.getWindows().get(0);
            report(window, "plot", () -> isPainted(window, "#board"), false);
            report(window, "controls", () -> isPainted(window, "#working"), true);
        });
        Main.main(new String[0]);
    }

    private static boolean isPainted(Window window, String id) {
        return window.getScene().lookup(id) instanceof FigureView<?> view
                && view.framesProperty().get() > 0;
    }

    private static void report(Window window, String stage, BooleanSupplier reached, boolean last) {
        Frames.after(window.getScene(), reached, rendered -> {
            System.out.println(stage);
            if (last) {
                Runtime.getRuntime().halt(0);
            }
        });
    }
}
