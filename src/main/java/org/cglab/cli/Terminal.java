package org.cglab.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cglab.solver.Progress;

/** Results go to standard output; messages and progress go to standard error. */
final class Terminal {
    private static final long QUIET_NANOS = 200_000_000;

    final PrintWriter out;
    final PrintWriter err;
    private final boolean interactive;
    private volatile boolean interrupted;
    private long lastShown = System.nanoTime();
    private int progressWidth;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    static Terminal system() {
        return new Terminal(utf8(FileDescriptor.out), utf8(FileDescriptor.err), errorIsTerminal());
    }

    private static Writer utf8(FileDescriptor stream) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16);
    }

    private static boolean errorIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.getProperty("sun.stderr.encoding") != null || System.getenv("TERM") != null;
        }
    }

    void tell(String message) {
        clearProgress();
        err.println(message);
    }

    void note(List<String> notes) {
        notes.forEach(note -> tell("Note: " + note));
    }

    void clearProgress() {
        err.print(progressWidth == 0 ? "" : "\r" + " ".repeat(progressWidth) + "\r");
        err.flush();
        progressWidth = 0;
    }

    /** Makes the next report of progress cancel the work. */
    void interrupt() {
        interrupted = true;
    }

    Progress progress(String activity) {
        return fraction -> {
            if (interrupted) {
                throw new CancellationException();
            }
            if (interactive && System.nanoTime() - lastShown > QUIET_NANOS) {
                String line = activity + " " + Math.round(100 * fraction) + " %  ";
                err.print("\r" + line);
                err.flush();
                progressWidth = Math.max(progressWidth, line.length());
                lastShown = System.nanoTime();
            }
        };
    }
}
