package org.cglab.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cglab.formula.BadInput;
import org.cglab.scene.Section;

/** The lessons that come with the app. */
public final class Lessons {
    public record Chapter(String title, List<String> ids) {}

    public static final List<Chapter> CHAPTERS = List.of(
            new Chapter("The lectures’ worked examples", List.of("cg-basics", "cg-gradient-form", "fletcher-reeves")),
            new Chapter(
                    "The ideas",
                    List.of(
                            "zig-zag",
                            "stretched-space",
                            "gram-schmidt",
                            "conjugate-directions",
                            "bfgs",
                            "beyond-quadratics")),
            new Chapter(
                    "Beyond two dimensions",
                    List.of("distinct-eigenvalues", "bounds", "preconditioning", "least-squares")));

    private Lessons() {}

    public static List<String> ids() {
        return CHAPTERS.stream().flatMap(chapter -> chapter.ids.stream()).toList();
    }

    public static Lesson load(String id) {
        if (!ids().contains(id)) {
            throw new BadInput(
                    "There is no lesson " + BadInput.quote(id) + ". Choose from " + String.join(", ", ids()) + ".");
        }
        try (InputStream in =
                Objects.requireNonNull(Lessons.class.getResourceAsStream("/org/cglab/lessons/" + id + ".toml"))) {
            return Document.of(Section.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), Path.of("")))
                    .lesson()
                    .orElseThrow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
