package org.cglab.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.cglab.lesson.Lesson;
import org.cglab.lesson.Lessons;
import org.cglab.ui.model.Session;
import org.cglab.ui.model.Worker;

/** The Lessons screen while no lesson is open: a card for each. */
public final class GalleryView extends ScrollPane {
    private static final int COLUMNS = 3;

    private final Session session;
    private final VBox content = new VBox();

    public GalleryView(Session session, Runnable openFile) {
        this.session = session;
        setId("gallery");
        setFitToWidth(true);
        setContent(content);
        content.getStyleClass().add("gallery");
        new Worker("lessons")
                .submit(
                        () -> Lessons.ids().stream().collect(Collectors.toMap(id -> id, Lessons::load)),
                        lessons -> fill(lessons, openFile),
                        session.workspace().notices::warn);
    }

    private void fill(Map<String, Lesson> lessons, Runnable openFile) {
        for (Lessons.Chapter chapter : Lessons.CHAPTERS) {
            List<Button> cards = new ArrayList<>();
            for (String id : chapter.ids()) {
                Lesson lesson = Objects.requireNonNull(lessons.get(id));
                cards.add(card(
                        "lesson-" + id,
                        lesson.title(),
                        lesson.summary(),
                        () -> session.course().open(lesson, id, 0)));
            }
            section(chapter.title(), cards);
        }
        section(
                "On your own",
                List.of(
                        card(
                                "lesson-practice",
                                "Practice",
                                "Work a fresh 2 × 2 problem by hand, with every line checked.",
                                () -> session.practice().newProblem("", 2)),
                        card(
                                "lesson-file",
                                "Open a lesson file…",
                                "A lecturer can write one for their own example in ten lines.",
                                openFile)));
    }

    private void section(String title, List<Button> cards) {
        Label heading = new Label(title);
        heading.getStyleClass().add("heading");
        GridPane grid = new GridPane();
        grid.getStyleClass().add("cards");
        int columns = cards.size() == 4 ? 4 : COLUMNS;
        for (int i = 0; i < columns; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(column);
        }
        for (int i = 0; i < cards.size(); i++) {
            grid.add(cards.get(i), i % columns, i / columns);
        }
        content.getChildren().addAll(heading, grid);
    }

    private static Button card(String id, String title, String summary, Runnable open) {
        Label name = new Label(title);
        name.getStyleClass().add("name");
        Label about = new Label(summary);
        about.getStyleClass().add("hint");
        VBox text = new VBox(name, about);
        Button card = new Button("", text);
        for (Label label : List.of(name, about)) {
            label.setWrapText(true);
            label.setMinHeight(USE_PREF_SIZE);
        }
        card.setId(id);
        card.getStyleClass().add("lesson-card");
        card.setAccessibleText(title + ". " + summary);
        card.setMinWidth(0);
        card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        text.prefWidthProperty().bind(card.widthProperty());
        card.setOnAction(event -> open.run());
        return card;
    }
}
