package org.cglab.ui.lessons;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.cglab.scene.Study;
import org.cglab.ui.model.Course;
import org.cglab.ui.model.Session;
import org.cglab.ui.model.Tab;
import org.cglab.ui.model.Workspace;
import org.cglab.ui.parts.Views;

/** The open lesson's narration, with Back and Next. */
public final class LessonView {
    private final Session session;

    @FXML
    private Hyperlink allLessons;

    @FXML
    private Label lessonTitle;

    @FXML
    private Label pageNumber;

    @FXML
    private Label narration;

    @FXML
    private Button lessonBack;

    @FXML
    private Button lessonNext;

    @FXML
    private Hyperlink takeOver;

    private LessonView(Session session) {
        this.session = session;
    }

    public static Parent load(Session session) {
        return Views.load("Lesson", new LessonView(session));
    }

    @FXML
    void initialize() {
        Course course = session.course();
        Workspace workspace = session.workspace();
        allLessons.setOnAction(event -> course.close());
        lessonBack.setOnAction(event -> course.step(false));
        lessonNext.setOnAction(event -> {
            if (course.canStep(true)) {
                course.step(true);
            } else {
                course.close();
            }
        });
        takeOver.setOnAction(event -> workspace.load(workspace.scene(), Tab.of(workspace.scene()), () -> {}));
        course.bookmark.addListener((property, before, now) -> show());
        session.playback().place.addListener((property, before, now) -> show());
        session.practice().active.addListener((property, before, now) -> show());
        workspace.follow(study -> show());
    }

    private void show() {
        Course course = session.course();
        Study study = session.workspace().study();
        course.bookmark.get().filter(mark -> course.isOpen()).ifPresent(mark -> {
            lessonTitle.setText(mark.lesson().title());
            pageNumber.setText(
                    "Page " + (mark.page() + 1) + " of " + mark.lesson().pages().size());
            // A short formula should not be broken across two rows.
            narration.setText(mark.content().narration(study).replaceAll(" ([=+−/×]) ", "\u00A0$1\u00A0"));
            lessonBack.setDisable(session.practice().isActive() || !course.canStep(false));
            lessonNext.setDisable(session.practice().isActive());
            lessonNext.setText(course.canStep(true) ? "Next" : "Finish");
            takeOver.setText(Tab.of(study.scene()) == Tab.EXPLORE ? "Carry on in Explore" : "Carry on in Convergence");
        });
    }
}
