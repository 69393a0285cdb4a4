package org.cglab.ui.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cglab.formula.BadInput;
import org.cglab.scene.AtomicFile;
import org.cglab.scene.Examples;
import org.cglab.scene.SceneWriter;
import org.cglab.scene.Source;
import org.cglab.scene.Study;

/** What the app remembers between runs. Trouble with these files costs only the memory, never the run. */
public final class Memory {
    private static final int MAX_RECENT = 8;
    private static final int MAX_BYTES = 1 << 20;

    private final Path folder;
    private final Properties values = new Properties();

    public Memory(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(folder.resolve("window.properties"))) {
            values.load(new ByteArrayInputStream(in.readNBytes(MAX_BYTES)));
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            values.clear();
        }
    }

    /** CGLAB_HOME if it is set, and else the platform's usual place for settings. */
    public static Path usualFolder() {
        String chosen = System.getenv("CGLAB_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        String home = System.getProperty("user.home");
        if (System.getProperty("os.name").startsWith("Mac")) {
            return Path.of(home, "Library", "Application Support", "CG Lab");
        }
        String base =
                System.getenv(System.getProperty("os.name").startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return base == null || base.isBlank() ? Path.of(home, ".config", "cglab") : Path.of(base, "cglab");
    }

    public OptionalDouble number(String key, double least, double most) {
        String text = text(key);
        return text.matches("-?\\d{1,9}(\\.\\d+)?")
                ? DoubleStream.of(Double.parseDouble(text))
                        .filter(v -> v >= least && v <= most)
                        .findAny()
                : OptionalDouble.empty();
    }

    /** Empty if nothing is remembered. */
    public String text(String key) {
        return values.getProperty(key, "");
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** A remembered folder, or else the user's home. */
    public Path folder(String key) {
        try {
            return Path.of(values.getProperty(key, System.getProperty("user.home")));
        } catch (InvalidPathException damaged) {
            return Path.of("");
        }
    }

    public List<Path> recent() {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < MAX_RECENT && values.containsKey("recent." + i); i++) {
            try {
                files.add(Path.of(values.getProperty("recent." + i)));
            } catch (InvalidPathException damaged) {
                return files;
            }
        }
        return files;
    }

    public void addRecent(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList();
        for (int i = 0; i < files.size(); i++) {
            put("recent." + i, files.get(i));
        }
    }

    /** The scene that was on show last, unless it was the one that the app opens with anyway. */
    public Optional<Path> lastScene() {
        return Optional.of(folder.resolve("last-scene.toml")).filter(Files::exists);
    }

    /** Whether that scene is quick enough to solve before the window shows anything. */
    public boolean lastSceneIsLight() {
        return flag("light");
    }

    public synchronized void store(Study study) {
        boolean fromFile = study.scene().source() instanceof Source.OfMatrix system
                && (system.matrix().file() != null || system.rhs().file() != null);
        put("light", !fromFile && study.problem().size() <= 100 && study.length() <= 2000);
        try {
            Path scene = folder.resolve("last-scene.toml");
            if (study.scene().equals(Examples.classic())) {
                Files.deleteIfExists(scene);
            } else {
                SceneWriter.save(study.scene(), scene);
            }
            AtomicFile.write(folder.resolve("window.properties"), file -> {
                try (OutputStream out = Files.newOutputStream(file)) {
                    values.store(out, null);
                }
            });
        } catch (IOException | BadInput readOnlyHome) {
            // As on a lecture hall's locked computer: the next start is simply a fresh one.
        }
    }
}
