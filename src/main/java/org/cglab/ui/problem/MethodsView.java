package org.cglab.ui.problem;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.cglab.figure.Board;
import org.cglab.figure.Palette;
import org.cglab.figure.ProjectionOverlay;
import org.cglab.scene.MatrixText;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Settings;
import org.cglab.solver.Trace;
import org.cglab.ui.model.Session;
import org.cglab.ui.model.Workspace;
import org.cglab.ui.parts.Binder;
import org.cglab.ui.parts.Views;

/** Which methods run, with their steps and evaluations side by side, and the folded options for running and showing. */
public final class MethodsView {
    private final Session session;
    private final Workspace workspace;
    private final Binder binder;
    private final Map<Method, List<Labeled>> rows = new EnumMap<>(Method.class);
    private boolean unfolded;

    @FXML
    private GridPane methods;

    @FXML
    private Label evaluationsHeading;

    @FXML
    private Hyperlink more;

    @FXML
    private VBox preconditioning;

    @FXML
    private ComboBox<Settings.Preconditioning> preconditioner;

    @FXML
    private HBox omegaRow;

    @FXML
    private TextField omega;

    @FXML
    private VBox seeds;

    @FXML
    private TextField vectors;

    @FXML
    private CheckBox fromResiduals;

    private MethodsView(Session session) {
        this.session = session;
        workspace = session.workspace();
        binder = new Binder(workspace);
    }

    public static Parent load(Session session) {
        return Views.load("Methods", new MethodsView(session));
    }

    @FXML
    void initialize() {
        for (Method method : Method.values()) {
            CheckBox box = new CheckBox(method.title());
            box.setId("method-" + method.id());
            binder.check(
                    box.selectedProperty(),
                    scene -> scene.methods().contains(method),
                    (scene, on) -> scene.edit(draft -> {
                        draft.methods = Arrays.stream(Method.values())
                                .filter(each ->
                                        each == method ? on : scene.methods().contains(each))
                                .toList();
                        draft.main = on && method != Method.SD ? method : draft.main;
                    }));
            rows.put(method, List.of(box, new Label(), new Label()));
            methods.addRow(rows.size(), rows.get(method).toArray(Node[]::new));
        }
        more.setOnAction(event -> {
            unfolded = !unfolded;
            show(workspace.study());
        });
        binder.choice(
                preconditioner,
                List.of(Settings.Preconditioning.values()),
                Settings.Preconditioning::title,
                scene -> scene.settings().preconditioner(),
                (scene, kind) -> scene.editSettings(settings -> settings.preconditioner = kind));
        binder.setting(
                omega, Settings::omega, (settings, value) -> settings.omega = value.orElse(Settings.DEFAULT.omega()));
        binder.field(
                vectors,
                study -> MatrixText.ofRowVectors(study.scene().settings().vectors()),
                (scene, text) -> scene.editSettings(settings -> settings.vectors = MatrixText.rowVectors(text)));
        binder.check(
                fromResiduals.selectedProperty(),
                scene -> scene.settings().fromResiduals(),
                (scene, on) -> scene.editSettings(settings -> settings.fromResiduals = on));
        binder.show(this::show);
        session.appearance().dark.addListener((property, before, now) -> show(workspace.study()));
    }

    private void show(Study study) {
        List<Method> chosen = study.scene().methods();
        boolean searched = study.traces().stream().anyMatch(trace -> trace.evaluations() > 0);
        Views.show(evaluationsHeading, searched);
        rows.forEach((method, row) -> {
            Optional<Trace> trace = study.trace(method);
            boolean usual =
                    method == Method.SD || method == Method.CG || (method == Method.PCG && !Board.hasPlot(study));
            row.forEach(cell -> Views.show(cell, unfolded || usual || chosen.contains(method)));
            row.get(0)
                    .setStyle("-method-color: "
                            + Palette.hex(session.appearance().style().palette().method(method)) + ";");
            row.get(1)
                    .setText(trace.map(run -> Integer.toString(run.iterations()))
                            .orElse(chosen.contains(method) ? "–" : ""));
            row.get(2)
                    .setText(trace.map(run -> Integer.toString(run.evaluations()))
                            .orElse(""));
            Views.show(row.get(2), searched && row.get(0).isVisible());
        });
        more.setText(unfolded ? "Fewer methods" : "More methods");
        Views.show(preconditioning, chosen.contains(Method.PCG));
        Views.show(omegaRow, study.scene().settings().preconditioner() == Settings.Preconditioning.SSOR);
        Views.show(
                seeds,
                chosen.contains(Method.CD) || !ProjectionOverlay.vectors(study).isEmpty());
    }
}
