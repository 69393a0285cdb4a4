package org.cglab.bench;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.cglab.cli.Main;
import org.cglab.ui.board.BoardView;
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
                report(stage, "window", () -> Runtime.getRuntime().halt(0));
            });
            return;
        }
        Window.getWindows().addListener((javafx.collections.ListChangeListener<Window>)
                change -> watch(Window.getWindows().get(0)));
        Main.main(new String[0]);
    }

    private static void watch(Window window) {
        new AnimationTimer() {
            private boolean plotted;

            @Override
            public void handle(long now) {
                if (!plotted
                        && window.getScene().lookup("#board") instanceof BoardView board
                        && board.framesProperty().get() > 0) {
                    plotted = true;
                    report(window, "plot", () -> {});
                }
                if (window.getScene().lookup("#working") instanceof FigureView<?> working
                        && working.framesProperty().get() > 0) {
                    stop();
                    report(window, "controls", () -> Runtime.getRuntime().halt(0));
                }
            }
        }.start();
    }

    private static void report(Window window, String stage, Runnable then) {
        Frames.afterNext(window, pulse -> {
            System.out.println(stage);
            then.run();
        });
    }
}
