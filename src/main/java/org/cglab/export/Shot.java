package org.cglab.export;

import java.util.Optional;
import org.cglab.figure.Moment;
import org.cglab.lesson.Place;

/**
 * One frame to make.
 *
 * @param place the line of the derivation that it lights up, if any
 * @param seconds how long a film shows it
 */
public record Shot(Moment moment, Optional<Place> place, double seconds) {
    Shot heldFor(double time) {
        return new Shot(moment, place, time);
    }
}
