package org.cglab.lesson;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cglab.formula.Real;

/** The values that a handout prints, by the id of their line. It finds the slips among them by computing. */
public record Handout(Map<String, String> printed) {
    public static final Handout NONE = new Handout(Map.of());

    /** One printed number that is not the computed one, rounded to the same digits. */
    public record Slip(int entry, String printed, String right) {}

    /** A handout may give a value twice, as in "49/5476 ≈ 0.0089"; each form is checked. */
    public List<Slip> slips(Line line) {
        List<Slip> slips = new ArrayList<>();
        String text = printed.get(line.symbol().id());
        List<Real> right = line.value().entries();
        for (String form : text == null ? new String[0] : text.split("[≈=]", -1)) {
            List<TypedNumber> numbers = TypedNumber.all(form, right.size());
            for (int i = 0; i < right.size(); i++) {
                TypedNumber number = numbers.get(i);
                Real value = right.get(i);
                if (!number.agrees(value, 0.5)) {
                    String rounded = number.decimal()
                            .filter(digits -> digits.scale() > 0)
                            .map(digits -> BigDecimal.valueOf(value.value())
                                    .setScale(digits.scale(), RoundingMode.HALF_UP)
                                    .toPlainString())
                            .orElse(new NumberStyle(true, 4).text(value));
                    slips.add(new Slip(i, number.text().replace('-', '−'), rounded.replace('-', '−')));
                }
            }
        }
        return slips;
    }

    /** A calm note with both values, if the handout differs on this line. */
    public Optional<String> note(Line line) {
        List<Slip> slips = slips(line);
        if (slips.isEmpty()) {
            return Optional.empty();
        }
        String theirs = slips.stream().map(Slip::printed).collect(Collectors.joining(" and "));
        String ours = slips.stream().map(Slip::right).collect(Collectors.joining(" and "));
        return Optional.of("The handout prints " + theirs + " here; the computation gives " + ours + ".");
    }
}
