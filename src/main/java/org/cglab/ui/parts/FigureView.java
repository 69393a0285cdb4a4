package org.cglab.ui.parts;

import java.awt.Color;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.cglab.export.Rasteriser;
import org.cglab.figure.Figure;
import org.cglab.figure.Palette;
import org.cglab.formula.BadInput;
import org.cglab.ui.model.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure. It is made and painted on a background thread, by the same painter as every export, and only the
 * finished pixels reach the JavaFX thread.
 *
 * @param <T> what the figure's maker hands back with it, for finding what is under the pointer
 */
public class FigureView<T> extends Region {
    private static final int MAX_PIXELS_A_SIDE = 8192;

    public record Drawing<T>(Figure figure, T layout) {}

    /** Makes the figure for a size. It runs in the background, so it must not touch controls or properties. */
    @FunctionalInterface
    public interface Artist<T> {
        Drawing<T> draw(double width, double height);
    }

    private record Painted<T>(T layout, TileCutter.Update update, double scale) {}

    protected final Worker worker = new Worker("painter");
    private final Rasteriser rasteriser = new Rasteriser();
    private final TileCutter cutter = new TileCutter();
    private final Tiles tiles = new Tiles();
    private final ObjectProperty<Optional<T>> layout = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty frames = new SimpleIntegerProperty();
    private final ObservableValue<Number> renderScale = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final boolean ownHeight;
    private @Nullable Artist<T> artist;
    private Consumer<BadInput> refused = fault -> {};
    private Color paper = Color.WHITE;
    private long asked;
    private long shown;

    /** @param ownHeight whether the figure decides the height, as text does; otherwise it fills what it is given */
    public FigureView(boolean ownHeight) {
        this.ownHeight = ownHeight;
        getChildren().add(tiles);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, ownHeight ? USE_PREF_SIZE : 0);
        setPrefSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        // As when the window moves from a laptop's screen to a projector.
        renderScale.addListener((property, before, now) -> repaint());
    }

    @Override
    public void resize(double width, double height) {
        boolean changed = width != getWidth() || (!ownHeight && height != getHeight());
        super.resize(width, height);
        if (changed) {
            repaint();
        }
    }

    public final void show(Palette palette, Artist<T> next) {
        show(palette, next, fault -> {});
    }

    /** @param refused hears why, if the artist will not draw */
    public final void show(Palette palette, Artist<T> next, Consumer<BadInput> refused) {
        this.refused = refused;
        paper = palette.paper();
        artist = next;
        repaint();
    }

    /** What came with the figure on show. */
    public final ReadOnlyObjectProperty<Optional<T>> layoutProperty() {
        return layout;
    }

    /** Counts the figures shown. */
    public final ReadOnlyIntegerProperty framesProperty() {
        return frames;
    }

    /** Whether the newest figure asked for is the one on show. */
    public final boolean isCurrent() {
        return shown == asked;
    }

    private void repaint() {
        Artist<T> current = artist;
        double width = getWidth();
        double height = getHeight();
        if (current == null || width < 40 || (!ownHeight && height < 40)) {
            return;
        }
        double scale = renderScale.getValue().doubleValue();
        Color background = paper;
        long id = ++asked;
        worker.submit(
                () -> paint(current.draw(width, height), width, height, scale, background),
                painted -> {
                    shown = id;
                    display(painted);
                },
                fault -> {
                    shown = id;
                    refused.accept(fault);
                });
    }

    /** A figure of another size than was asked for is scaled to fit. */
    private Painted<T> paint(Drawing<T> drawing, double roomAcross, double roomDown, double scale, Color background) {
        Figure figure = drawing.figure;
        double zoom = ownHeight ? 1 : Math.min(roomAcross / figure.width(), roomDown / figure.height());
        double fit = Math.min(zoom * scale, MAX_PIXELS_A_SIDE / Math.max(figure.width(), figure.height()));
        int width = Math.max(1, (int) Math.round(figure.width() * fit));
        int height = Math.max(1, (int) Math.round(figure.height() * fit));
        int[] pixels = rasteriser.paint(figure, width, height, Optional.of(background));
        return new Painted<>(drawing.layout, cutter.cut(pixels, width, height, rasteriser.changed()), fit / zoom);
    }

    private void display(Painted<T> painted) {
        tiles.apply(painted.update, painted.scale);
        cutter.takeBack(painted.update);
        double height = painted.update.height() / painted.scale;
        tiles.setLayoutX(snapPositionX(Math.max(0, getWidth() - painted.update.width() / painted.scale - 2) / 2));
        tiles.setLayoutY(ownHeight ? 0 : snapPositionY(Math.max(0, getHeight() - height - 2) / 2));
        if (ownHeight) {
            setPrefHeight(height);
        }
        layout.set(Optional.of(painted.layout));
        frames.set(frames.get() + 1);
    }
}
