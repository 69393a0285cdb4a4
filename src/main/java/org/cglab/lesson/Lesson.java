package org.cglab.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cglab.formula.Decimals;
import org.cglab.scene.Scene;
import org.cglab.scene.Study;
import org.cglab.solver.Method;
import org.cglab.solver.Trace;

/**
 * A guided sequence of scenes. It adds only narration and a handout's printed values: every number is computed.
 *
 * @param scene what its first lines set up, and what the command line solves and exports
 */
public record Lesson(String summary, Scene scene, List<Page> pages, Handout handout) {
    private static final Pattern FIELD = Pattern.compile("\\{(kappa|steps|evaluations)(?:\\.([a-z]+))?}");

    /**
     * @param step where the animation stands; at its end if absent
     * @param line the line of the derivation to light up, if any
     * @param replay whether Next goes through the derivation line by line before it turns the page
     */
    public record Page(String text, Scene scene, Optional<Integer> step, Optional<Place> line, boolean replay) {
        /** The text, with {kappa}, {steps.sd} and the like filled in from the runs on show. */
        public String narration(Study study) {
            return FIELD.matcher(text).replaceAll(field -> {
                Optional<Trace> run = field.group(2) == null
                        ? Optional.of(study.main())
                        : Arrays.stream(Method.values())
                                .filter(method -> method.id().equals(field.group(2)))
                                .findAny()
                                .flatMap(study::trace);
                return run.flatMap(trace -> switch (field.group(1)) {
                            case "kappa" ->
                                study.spectrum(trace).map(spectrum -> Decimals.significant(spectrum.condition(), 3));
                            case "steps" -> Optional.of(Integer.toString(trace.iterations()));
                            default -> Optional.of(Integer.toString(trace.evaluations()));
                        })
                        .orElse("?");
            });
        }
    }

    public String title() {
        return scene.title().isEmpty() ? "Lesson" : scene.title();
    }

    /** The handout, as long as the study is the one that it describes. */
    public Handout handoutFor(Study study) {
        Scene shown = study.scene();
        boolean same = shown.source().equals(scene.source())
                && shown.start().equals(scene.start())
                && shown.settings().equals(scene.settings())
                && shown.main() == scene.main()
                && shown.look().notation() == scene.look().notation();
        return same ? handout : Handout.NONE;
    }
}
