package org.cglab.ui;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.cglab.export.Rasteriser;
import org.cglab.figure.Board;
import org.cglab.figure.Maths;
import org.cglab.figure.Moment;
import org.cglab.figure.Palette;
import org.cglab.figure.Scenery;
import org.cglab.figure.Style;
import org.cglab.lesson.Document;
import org.cglab.scene.Examples;
import org.cglab.scene.Study;
import org.cglab.solver.Progress;
import org.cglab.ui.model.Memory;

/**
 * What the window opens with.
 *
 * @param study the first plot: the last scene if that is quick to solve, and else the classic picture
 * @param file a file to open once the window is up, with its messages and its progress
 * @param restoring whether that file is only the app's own copy of the last scene
 */
public record Opening(CompletableFuture<Study> study, Optional<Path> file, boolean restoring) {
    public static Opening begin(Memory memory, Optional<Path> asked) {
        Optional<Path> last = asked.isPresent() ? Optional.empty() : memory.lastScene();
        Optional<Path> quick = last.filter(file -> memory.lastSceneIsLight());
        Executor spare = task -> {
            Thread thread = new Thread(task, "first plot");
            thread.setDaemon(true);
            thread.start();
        };
        CompletableFuture.runAsync(Maths::warmUp, spare).exceptionally(failure -> null);
        CompletableFuture<Study> study = CompletableFuture.supplyAsync(
                () -> quick.flatMap(Opening::restore).orElseGet(() -> Study.of(Examples.classic(), Progress.NONE)),
                spare);
        study.thenAcceptAsync(Opening::rehearse, spare).exceptionally(failure -> null);
        return new Opening(study, asked.or(() -> last.filter(file -> quick.isEmpty())), asked.isEmpty());
    }

    private static Optional<Study> restore(Path file) {
        try {
            return Optional.of(Study.of(Document.read(file).scene(), Progress.NONE));
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Draws the board once, unseen, which loads the fonts, the typesetter and the painter. */
    private static void rehearse(Study study) {
        Style style = new Style(Palette.LIGHT, 14);
        Board board =
                new Board(study, new Rectangle2D.Double(0, 0, 400, 400), style, true, 0, new Scenery(Progress.NONE));
        new Rasteriser()
                .paint(
                        board.at(Moment.at(study.length(), Moment.Detail.PREVIEW)),
                        100,
                        100,
                        Optional.of(style.palette().paper()));
    }
}
