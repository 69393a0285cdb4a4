package org.cglab.cli;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cglab.formula.BadInput;

/** Gets arguments and file names through intact where the locale is plain ASCII, as in many containers and cron jobs. */
final class Arguments {
    private Arguments() {}

    /** The arguments, read again as UTF-8 from the system if Java could not decode them. */
    static List<String> recovered(String[] args) {
        if (String.join("", args).indexOf('\uFFFD') < 0) {
            return List.of(args);
        }
        try {
            List<String> all =
                    List.of(new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                            .split("\0", -1));
            return all.size() > args.length ? all.subList(all.size() - 1 - args.length, all.size() - 1) : List.of(args);
        } catch (IOException notLinux) {
            return List.of(args);
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            if (File.separatorChar != '/' || name.indexOf('\0') >= 0) {
                throw new BadInput(BadInput.quote(name) + " is not a possible file name.");
            }
            // A URI spells out the name's bytes, and so bypasses the locale.
            StringBuilder uri = new StringBuilder(
                    name.startsWith("/")
                            ? "file://"
                            : Path.of("").toAbsolutePath().toUri().toString());
            for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
                uri.append(b == '/' ? "/" : String.format(Locale.ROOT, "%%%02X", b));
            }
            return Path.of(URI.create(uri.toString()));
        }
    }

    static boolean exists(String name) {
        try {
            return !name.isBlank() && Files.exists(path(name));
        } catch (BadInput notAName) {
            return false;
        }
    }

    /** Whether a lone argument is a file for the window, and not a command or a misspelling of one. */
    static boolean namesScene(String argument) {
        return !List.of("solve", "export", "lessons").contains(argument)
                && !argument.startsWith("-")
                && (argument.endsWith(".toml") || exists(argument));
    }
}
