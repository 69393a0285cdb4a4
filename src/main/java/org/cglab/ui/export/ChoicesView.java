package org.cglab.ui.export;

import java.util.List;
import java.util.OptionalInt;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.cglab.export.ExportOptions;
import org.cglab.export.ExportOptions.Pace;
import org.cglab.export.Format;
import org.cglab.figure.Palette;
import org.cglab.formula.BadInput;
import org.cglab.ui.parts.Views;

/** The form of the export window, which keeps its choices consistent and turns them into options. */
final class ChoicesView {
    private record Preset(String name, String size) {}

    private static final Preset OTHER = new Preset("Other", "");
    private static final List<Preset> PRESETS = List.of(
            new Preset("16:9", "1920x1080"),
            new Preset("16:9, small", "1280x720"),
            new Preset("4:3", "1600x1200"),
            new Preset("Square", "1200x1200"),
            new Preset("4K", "3840x2160"),
            OTHER);

    private enum Frames {
        STEPS("One a step", Pace.STEPS),
        LINES("One a line of the derivation", Pace.LINES),
        SMOOTH("Smooth motion", Pace.SMOOTH),
        CURRENT("The current frame only", Pace.STEPS);

        private final String title;
        private final Pace pace;

        Frames(String title, Pace pace) {
            this.title = title;
            this.pace = pace;
        }
    }

    private final String firstTitle;

    @FXML
    private ComboBox<Format> format;

    @FXML
    private ComboBox<Frames> pace;

    @FXML
    private TextField from;

    @FXML
    private TextField to;

    @FXML
    private TextField frames;

    @FXML
    private ComboBox<Preset> preset;

    @FXML
    private TextField pixels;

    @FXML
    private ComboBox<Palette> theme;

    @FXML
    private TextField title;

    @FXML
    private CheckBox full;

    @FXML
    private CheckBox transparent;

    @FXML
    private CheckBox loop;

    ChoicesView(String firstTitle) {
        this.firstTitle = firstTitle;
    }

    @FXML
    void initialize() {
        Views.offer(format, List.of(Format.values()), Format::title);
        Views.offer(pace, List.of(Frames.values()), choice -> choice.title);
        Views.offer(preset, PRESETS, Preset::name);
        Views.offer(
                theme,
                List.of(Palette.values()),
                palette ->
                        palette == Palette.LIGHT ? "Light" : palette == Palette.DARK ? "Dark" : "Greyscale, for print");
        format.setValue(Format.PNG);
        pace.setValue(Frames.STEPS);
        theme.setValue(Palette.LIGHT);
        title.setText(firstTitle);
        preset.valueProperty()
                .addListener(
                        (property, before, now) -> pixels.setText(now.equals(OTHER) ? pixels.getText() : now.size));
        pixels.textProperty()
                .addListener((property, before, text) -> preset.setValue(PRESETS.stream()
                        .filter(known -> known.size.equals(text))
                        .findAny()
                        .orElse(OTHER)));
        preset.setValue(PRESETS.get(0));
        format.valueProperty().addListener((property, before, now) -> {
            if (isSingle() ? !now.canBeOneFrame() : before.isFilm() != now.isFilm()) {
                pace.setValue(now.isFilm() ? Frames.SMOOTH : Frames.STEPS);
            }
        });
        pace.valueProperty().addListener((property, before, now) -> {
            full.setSelected(full.isSelected() || now == Frames.LINES);
            format.setValue(isSingle() && !format().canBeOneFrame() ? Format.PNG : format());
        });
        onChange(this::enable);
        enable();
    }

    void onChange(Runnable action) {
        List.of(
                        format.valueProperty(),
                        pace.valueProperty(),
                        from.textProperty(),
                        to.textProperty(),
                        frames.textProperty(),
                        pixels.textProperty(),
                        theme.valueProperty(),
                        title.textProperty(),
                        full.selectedProperty(),
                        transparent.selectedProperty())
                .forEach(choice -> choice.addListener((property, before, now) -> action.run()));
    }

    Format format() {
        return format.getValue();
    }

    void useGif() {
        format.setValue(Format.GIF);
    }

    /** Whether only the frame that the main window shows is wanted. */
    boolean isSingle() {
        return pace.getValue() == Frames.CURRENT;
    }

    /** Throws {@link BadInput} if a field is not in order. */
    ExportOptions options() {
        int[] size = ExportOptions.size(pixels.getText());
        return new ExportOptions(
                format(),
                pace.getValue().pace,
                whole(from, "The first step").orElse(0),
                whole(to, "The last step"),
                whole(frames, "The number of frames"),
                size[0],
                size[1],
                theme.getValue(),
                full.isSelected(),
                title.getText(),
                transparent.isSelected() && format().canBeTransparent(),
                loop.isSelected());
    }

    private void enable() {
        from.setDisable(isSingle());
        to.setDisable(isSingle());
        frames.setDisable(pace.getValue() != Frames.SMOOTH);
        transparent.setDisable(!format().canBeTransparent());
        loop.setDisable(format() != Format.GIF);
    }

    private static OptionalInt whole(TextField field, String what) {
        String text = field.isDisabled() ? "" : field.getText().strip();
        if (!text.matches("\\d{0,9}")) {
            throw new BadInput(what + " must be a whole number, or blank.");
        }
        return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }
}
