package org.cglab.cli;

import java.util.Locale;
import org.cglab.lesson.Lessons;
import picocli.CommandLine.Command;

@Command(description = "List the lessons: id and title.", mixinStandardHelpOptions = true)
final class LessonsCommand implements Runnable {
    private final Terminal terminal;

    LessonsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Lessons.ids()
                .forEach(id -> terminal.out.printf(
                        Locale.ROOT, "%-22s%s\n", id, Lessons.load(id).title()));
    }
}
