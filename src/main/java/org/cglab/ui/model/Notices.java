package org.cglab.ui.model;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.cglab.formula.BadInput;

/** The one message on show above the plot. Nothing in the window waits for it to be read. */
public final class Notices {
    /** @param details what to copy into a bug report; empty for an ordinary message */
    public record Notice(String text, boolean warning, String details) {}

    public final ObjectProperty<Optional<Notice>> current = new SimpleObjectProperty<>(Optional.empty());

    public void tell(String text) {
        current.set(Optional.of(new Notice(text, false, "")));
    }

    public void warn(BadInput fault) {
        current.set(Optional.of(new Notice(fault.reason(), true, "")));
    }

    public void unexpected(Throwable failure) {
        StringWriter details = new StringWriter();
        PrintWriter writer = new PrintWriter(details);
        writer.println("CG Lab on Java " + Runtime.version() + ", " + System.getProperty("os.name"));
        failure.printStackTrace(writer);
        current.set(Optional.of(new Notice(
                "Something went wrong there, but your work is safe and you can carry on.", true, details.toString())));
    }

    public void dismiss() {
        current.set(Optional.empty());
    }
}
