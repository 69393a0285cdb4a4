package org.cglab.ui.parts;

import java.util.regex.Pattern;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.cglab.scene.MatrixText;

/** A text field that keeps the meaning of pasted tabs and line breaks, which an ordinary one drops unseen. */
public final class PasteField extends TextField {
    /** A line break with nothing but terms on either side. As a space it would multiply them, which is seldom meant. */
    private static final Pattern BARE_BREAK = Pattern.compile("(?<=[\\dxy)\\]²³])\\h*+\\R\\s*+(?=[\\w(])");

    private boolean rows;

    public boolean isRows() {
        return rows;
    }

    /** Whether a line break ends a row of a matrix; otherwise it is a space. */
    public void setRows(boolean rows) {
        this.rows = rows;
    }

    public static String oneLine(String text, boolean rows) {
        return rows ? MatrixText.oneLine(text) : text.strip().replaceAll("\\.\\.\\.\\h*+\\R|\\s++", " ");
    }

    @Override
    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            String kept = text.substring(0, Math.min(text.length(), MatrixText.MAX_LENGTH + 1));
            boolean breaksAreSafe = rows || kept.contains("\\");
            replaceSelection(
                    oneLine(breaksAreSafe ? kept : BARE_BREAK.matcher(kept).replaceAll(" ↵ "), rows)
                            + (text.length() > MatrixText.MAX_LENGTH ? "…" : ""));
        }
    }
}
