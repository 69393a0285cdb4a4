package org.cglab.lesson;

import java.util.List;
import java.util.Optional;
import org.cglab.scene.Study;

/**
 * One line of the main run's derivation.
 *
 * @param line its index within the step
 */
public record Place(int step, int line) {
    public static final Place FIRST = new Place(0, 0);

    public static Place last(Study study, int step) {
        Derivation derivation = Derivation.of(study, step);
        return new Place(derivation.step(), derivation.lines().size() - 1);
    }

    /** The same place, or the nearest one that this study has. */
    public Place within(Study study) {
        Place last = last(study, step);
        return last.step < step || last.line < line ? last : this;
    }

    public Line in(Study study) {
        return Derivation.of(study, step).lines().get(within(study).line);
    }

    /** The iterate to show with this line: the new one only once its line has been written. */
    public int time(Study study) {
        List<Line> lines = Derivation.of(study, step).lines();
        return lines.subList(0, within(study).line + 1).stream()
                .mapToInt(Line::point)
                .max()
                .orElseThrow();
    }

    public Optional<Place> next(Study study) {
        if (line < last(study, step).line) {
            return Optional.of(new Place(step, line + 1));
        }
        return step < study.main().iterations() ? Optional.of(new Place(step + 1, 0)) : Optional.empty();
    }

    public Optional<Place> previous(Study study) {
        return line > 0
                ? Optional.of(new Place(step, line - 1))
                : step > 0 ? Optional.of(last(study, step - 1)) : Optional.empty();
    }
}
