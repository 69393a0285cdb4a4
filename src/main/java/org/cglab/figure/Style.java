package org.cglab.figure;

/** @param em the size of ordinary text. Every line width, marker and margin is a multiple of it. */
public record Style(Palette palette, double em) {
    Style scaled(double factor) {
        return new Style(palette, em * factor);
    }
}
