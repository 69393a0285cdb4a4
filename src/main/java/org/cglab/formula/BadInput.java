package org.cglab.formula;

import java.util.OptionalInt;

/** Input that cannot be used. The message names the cause and the place, and is shown to the user as it is. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_LENGTH = 40;

    private final int offset;

    public BadInput(String message) {
        this(message, -1);
    }

    BadInput(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** The message, which is never absent. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Where in a typed formula the fault lies, as an index into its text. */
    public OptionalInt offset() {
        return offset < 0 ? OptionalInt.empty() : OptionalInt.of(offset);
    }

    /** The same fault, with the wider place that it was found in put first. */
    public BadInput in(String place) {
        return new BadInput(place + ": " + reason());
    }

    /** A piece of the user's text for a message: in quotes, shortened, and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
