package org.cglab.ui;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.cglab.ui.model.Notices;
import org.cglab.ui.model.Workspace;
import org.cglab.ui.parts.Views;

/** The banner for a message, and the one for a long run with its Cancel button. */
final class NoticeView {
    private static final Duration BRIEFLY = Duration.seconds(6);

    private final Workspace workspace;

    @FXML
    private HBox notice;

    @FXML
    private Label noticeText;

    @FXML
    private Button copyDetails;

    @FXML
    private Button dismissNotice;

    @FXML
    private HBox busy;

    @FXML
    private ProgressBar solving;

    @FXML
    private Button cancelRun;

    NoticeView(Workspace workspace) {
        this.workspace = workspace;
    }

    @FXML
    void initialize() {
        Notices notices = workspace.notices;
        PauseTransition fade = new PauseTransition(BRIEFLY);
        fade.setOnFinished(event -> notices.dismiss());
        Consumer<Optional<Notices.Notice>> show = now -> {
            fade.stop();
            Views.show(notice, now.isPresent());
            now.ifPresent(shown -> {
                noticeText.setText(shown.text());
                Views.markWrong(notice, shown.warning());
                Views.show(copyDetails, !shown.details().isEmpty());
                if (!shown.warning()) {
                    fade.playFromStart();
                }
            });
        };
        notices.current.addListener((property, before, now) -> show.accept(now));
        show.accept(notices.current.get());
        copyDetails.setOnAction(event -> notices.current.get().ifPresent(shown -> Views.copy(shown.details())));
        dismissNotice.setOnAction(event -> notices.dismiss());
        busy.visibleProperty().bind(workspace.progress.greaterThanOrEqualTo(0));
        busy.managedProperty().bind(busy.visibleProperty());
        solving.progressProperty().bind(Bindings.max(workspace.progress, 0));
        cancelRun.setOnAction(event -> workspace.cancel());
    }
}
