package org.cglab.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cglab.formula.BadInput;
import org.cglab.scene.Scene;
import org.cglab.scene.SceneReader;
import org.cglab.scene.Section;
import org.cglab.scene.Study;
import org.cglab.solver.Progress;

/** What a scene file or a lesson file holds. It is a lesson if it has a summary, pages or printed values. */
public record Document(Scene scene, Optional<Lesson> lesson) {
    private static final int MAX_PAGES = 200;
    private static final int MAX_TEXT = 2000;
    private static final int MAX_NAMED_STEPS = 50;

    public static Document read(Path file) {
        try {
            return of(Section.read(file));
        } catch (BadInput fault) {
            throw fault.in(String.valueOf(file.getFileName()));
        }
    }

    static Document of(Section top) {
        Scene scene = SceneReader.read(top);
        Optional<String> summary = prose(top, "summary");
        Optional<Section> printed = top.section("printed");
        List<Section> sections = top.sections("page");
        top.rejectUnknown();
        if (summary.isEmpty() && printed.isEmpty() && sections.isEmpty()) {
            return new Document(scene, Optional.empty());
        }
        if (sections.size() > MAX_PAGES) {
            throw top.fault("page", "a lesson is limited to " + MAX_PAGES + " pages.");
        }
        List<Lesson.Page> pages = new ArrayList<>();
        for (Section section : sections) {
            pages.add(page(
                    section,
                    pages.isEmpty() ? scene : pages.get(pages.size() - 1).scene()));
        }
        if (pages.isEmpty()) {
            pages.add(new Lesson.Page(summary.orElse(""), scene, Optional.empty(), Optional.empty(), true));
        }
        Handout handout = printed.map(section -> handout(section, scene)).orElse(Handout.NONE);
        return new Document(scene, Optional.of(new Lesson(summary.orElse(""), scene, List.copyOf(pages), handout)));
    }

    private static Lesson.Page page(Section section, Scene before) {
        Optional<Integer> step = section.whole("step");
        if (step.orElse(0) < 0) {
            throw section.fault("step", "a step cannot be negative.");
        }
        Scene scene = SceneReader.amend(before, section);
        Optional<Place> line = section.text("line").map(id -> {
            Study study = section.within("line", () -> Study.of(scene, Progress.NONE));
            return find(Derivation.places(study, MAX_NAMED_STEPS), id, section, "line");
        });
        Lesson.Page page = new Lesson.Page(
                prose(section, "text").orElse(""),
                scene,
                step,
                line,
                section.flag("replay").orElse(false));
        section.rejectUnknown();
        return page;
    }

    /** Text whose single line breaks are only the file's own wrapping. */
    private static Optional<String> prose(Section section, String key) {
        Optional<String> text = section.text(key);
        if (text.orElse("").length() > MAX_TEXT) {
            throw section.fault(key, "this is limited to " + MAX_TEXT + " characters.");
        }
        return text.map(raw -> raw.strip().replaceAll("(?<!\n)\n(?!\n)", " "));
    }

    private static Place find(Map<String, Place> places, String id, Section section, String key) {
        return Optional.ofNullable(places.get(id))
                .orElseThrow(() -> section.fault(
                        key,
                        "no line of the derivation has this name. The first are "
                                + places.keySet().stream().limit(16).collect(Collectors.joining(", ")) + "."));
    }

    private static Handout handout(Section section, Scene scene) {
        Study study = Study.of(scene, Progress.NONE);
        Map<String, Place> places = Derivation.places(study, MAX_NAMED_STEPS);
        Map<String, String> printed = new HashMap<>();
        for (String id : section.keys()) {
            Line line = find(places, id, section, id).in(study);
            printed.put(id, section.quoted(id));
            section.within(id, () -> new Handout(printed).slips(line));
        }
        return new Handout(Map.copyOf(printed));
    }
}
