package org.cglab.ui.export;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.cglab.export.ExportOptions;
import org.cglab.export.ExportOptions.Pace;
import org.cglab.export.Exporter;
import org.cglab.export.Format;
import org.cglab.export.Shot;
import org.cglab.figure.Moment;
import org.cglab.figure.Palette;
import org.cglab.formula.BadInput;
import org.cglab.lesson.Place;
import org.cglab.scene.Study;
import org.cglab.ui.model.Memory;
import org.cglab.ui.model.Session;
import org.cglab.ui.parts.Dialogs;
import org.cglab.ui.parts.FigureView;
import org.cglab.ui.parts.SliderField;
import org.cglab.ui.parts.Views;

/** The export window: every choice, with a live preview of any frame. */
public final class ExportView {
    private static final Map<String, String> SIZES = new LinkedHashMap<>();
    private static final String OTHER_SIZE = "Other";

    static {
        SIZES.put("16:9", "1920x1080");
        SIZES.put("16:9, small", "1280x720");
        SIZES.put("4:3", "1600x1200");
        SIZES.put("Square", "1200x1200");
        SIZES.put("4K", "3840x2160");
    }

    /** What the choices say of the frames: one for each {@link Pace}, or only the frame that the window shows. */
    private static final List<String> FRAMES =
            List.of("One a step", "One a line of the derivation", "Smooth motion", "The current frame only");

    private final Stage stage = new Stage();
    private final ExportViewModel model;
    private final Shot current;
    private final Session session;
    private final Memory memory;
    private final FigureView<Integer> preview = new FigureView<>(false);
    private final PreviewArtist artist;

    @FXML
    private StackPane previewBox;

    @FXML
    private SliderField frame;

    @FXML
    private Label frameCount;

    @FXML
    private ComboBox<Format> format;

    @FXML
    private ComboBox<String> pace;

    @FXML
    private TextField from;

    @FXML
    private TextField to;

    @FXML
    private TextField frames;

    @FXML
    private ComboBox<String> preset;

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

    @FXML
    private TextField destination;

    @FXML
    private Button browse;

    @FXML
    private Label status;

    @FXML
    private Button useGif;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button copyFrame;

    @FXML
    private Button close;

    @FXML
    private Button go;

    private int previewed = Integer.MAX_VALUE;

    private ExportView(Session session, Memory memory) {
        this.session = session;
        this.memory = memory;
        Study study = session.workspace().study();
        model = new ExportViewModel(study, session.course().handout(study));
        artist = new PreviewArtist(model);
        Optional<Place> place = session.playback().place.get();
        current = new Shot(
                new Moment(session.playback().time.get(), place.map(line -> line.in(study)), Moment.Detail.SO_FAR),
                place,
                1);
    }

    public static void open(Session session, Memory memory, Window owner) {
        ExportView view = new ExportView(session, memory);
        Dialogs.show(view.stage, owner, "Export", Views.load("Export", view));
        view.stage.setOnHidden(event -> view.model.cancel());
    }

    @FXML
    void initialize() {
        preview.setAccessibleText("Preview of the export");
        previewBox.getChildren().add(preview);
        Views.offer(format, List.of(Format.values()), Format::title);
        Views.offer(pace, FRAMES, name -> name);
        Views.offer(
                preset,
                Stream.concat(SIZES.keySet().stream(), Stream.of(OTHER_SIZE)).toList(),
                name -> name);
        Views.offer(
                theme,
                List.of(Palette.values()),
                palette ->
                        palette == Palette.LIGHT ? "Light" : palette == Palette.DARK ? "Dark" : "Greyscale, for print");
        format.setValue(Format.PNG);
        pace.setValue(FRAMES.get(0));
        theme.setValue(Palette.LIGHT);
        title.setText(session.workspace().scene().title());
        destination.setText(Destination.suggested(memory, Format.PNG, false).toString());
        preset.valueProperty()
                .addListener((property, before, name) -> pixels.setText(SIZES.getOrDefault(name, pixels.getText())));
        pixels.textProperty()
                .addListener((property, before, text) -> preset.setValue(SIZES.keySet().stream()
                        .filter(name -> text.equals(SIZES.get(name)))
                        .findAny()
                        .orElse(OTHER_SIZE)));
        preset.setValue("16:9");
        format.valueProperty().addListener((property, before, now) -> {
            if (before.isFilm() != now.isFilm() || (isSingle() && !now.canBeOneFrame())) {
                pace.setValue(FRAMES.get(Pace.usualFor(now).ordinal()));
            }
        });
        pace.valueProperty().addListener((property, before, now) -> {
            full.setSelected(full.isSelected() || now.equals(FRAMES.get(Pace.LINES.ordinal())));
            format.setValue(isSingle() && !format.getValue().canBeOneFrame() ? Format.PNG : format.getValue());
        });
        List.of(format.valueProperty(), pace.valueProperty())
                .forEach(choice -> choice.addListener((property, before, now) -> destination.setText(
                        Destination.renamed(destination.getText(), format.getValue(), isSingle()))));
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
                .forEach(choice -> choice.addListener((property, before, now) -> refresh()));
        frame.listen(
                "Frame",
                Math::rint,
                (number, gesture) -> {
                    previewed = (int) number - 1;
                    refresh();
                },
                model::fail);
        preview.layoutProperty().addListener((property, before, count) -> showCount(count.orElse(1)));
        bindActions();
        refresh();
    }

    private void bindActions() {
        browse.setOnAction(event -> Destination.choose(stage, destination.getText(), format.getValue(), isSingle())
                .ifPresent(path -> destination.setText(path.toString())));
        useGif.setOnAction(event -> format.setValue(Format.GIF));
        copyFrame.setOnAction(event -> attempt(() ->
                model.copy(options(), isSingle() ? current : artist.lastShot().orElse(current))));
        go.setOnAction(event -> attempt(() -> {
            Path out = Destination.path(destination.getText());
            Destination.remember(memory, out);
            model.start(
                    new ExportViewModel.Job(options(), out, Optional.of(current).filter(shot -> isSingle())),
                    proceed -> Dialogs.confirm(
                            stage,
                            "Replace " + out.getFileName() + "?",
                            "There is an earlier export there. It is replaced only once the new one is complete.",
                            "Replace",
                            proceed));
        }));
        close.setOnAction(event -> {
            if (model.progress.get() >= 0) {
                model.cancel();
            } else {
                stage.close();
            }
        });
        status.textProperty().bind(model.status);
        model.failed.addListener((property, before, now) -> Views.markWrong(status, now));
        progress.progressProperty().bind(Bindings.max(model.progress, 0));
        progress.visibleProperty().bind(model.progress.greaterThanOrEqualTo(0));
        progress.managedProperty().bind(progress.visibleProperty());
        close.textProperty()
                .bind(Bindings.when(progress.visibleProperty()).then("Cancel").otherwise("Close"));
        go.disableProperty().bind(progress.visibleProperty().or(useGif.visibleProperty()));
        copyFrame.disableProperty().bind(progress.visibleProperty());
    }

    private boolean isSingle() {
        return FRAMES.indexOf(pace.getValue()) == Pace.values().length;
    }

    private ExportOptions options() {
        Format kind = format.getValue();
        int[] size = ExportOptions.size(pixels.getText());
        Pace chosen = isSingle() ? Pace.STEPS : Pace.values()[FRAMES.indexOf(pace.getValue())];
        return new ExportOptions(
                kind,
                chosen,
                whole(from, "The first step").orElse(0),
                whole(to, "The last step"),
                whole(frames, "The number of frames"),
                size[0],
                size[1],
                theme.getValue(),
                full.isSelected(),
                title.getText(),
                transparent.isSelected() && kind.canBeTransparent(),
                loop.isSelected());
    }

    private static OptionalInt whole(TextField field, String what) {
        String text = field.isDisabled() ? "" : field.getText().strip();
        if (!text.matches("\\d{0,9}")) {
            throw new BadInput(what + " must be a whole number, or blank.");
        }
        return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }

    private void refresh() {
        from.setDisable(isSingle());
        to.setDisable(isSingle());
        frames.setDisable(!pace.getValue().equals(FRAMES.get(Pace.SMOOTH.ordinal())));
        transparent.setDisable(!format.getValue().canBeTransparent());
        loop.setDisable(format.getValue() != Format.GIF);
        Optional<String> obstacle = Exporter.obstacle(format.getValue());
        Views.show(useGif, obstacle.isPresent());
        if (model.progress.get() < 0) {
            model.say(obstacle.map(text -> text + ".").orElse(""));
        }
        attempt(() -> {
            ExportOptions options = options();
            preview.show(
                    options.palette(),
                    artist.drawing(options, Optional.of(current).filter(shot -> isSingle()), previewed),
                    model::fail);
        });
    }

    private void showCount(int count) {
        frame.setScale(1, Math.max(2, count), value -> value, 5);
        frame.show(Math.max(0, Math.min(previewed, count - 1)) + 1);
        frame.setDisable(count == 1);
        frameCount.setText("of " + count);
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInput fault) {
            if (model.progress.get() < 0) {
                model.fail(fault);
            }
        }
    }
}
