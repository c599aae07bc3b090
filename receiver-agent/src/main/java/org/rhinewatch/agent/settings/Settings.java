package org.rhinewatch.agent.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhinewatch.agent.notice.Problem;

/** The settings of one receiver. They remember where they were written, so that a mistake can name its line. */
public final class Settings {
    private final Map<Key<?>, Entry> entries = new LinkedHashMap<>();
    private final String place;
    private final Path folder;

    private record Entry(Object value, String place) {}

    /** @param place starts a sentence about the whole receiver; empty on the command line */
    Settings(String place, Path folder) {
        this.place = place;
        this.folder = folder;
    }

    public static Settings ofCommandLine() {
        return new Settings("", Path.of(""));
    }

    public Settings put(Key<?> key, List<String> texts) {
        return put(key, texts, place);
    }

    Settings put(Key<?> key, List<String> texts, String keyPlace) {
        if (has(key)) {
            throw Problem.usage(keyPlace + spell(key) + " is given twice.");
        }
        try {
            entries.put(key, new Entry(key.parse(texts), keyPlace));
            return this;
        } catch (IllegalArgumentException e) {
            throw Problem.usage(keyPlace + spell(key) + " is wrong: " + e.getMessage() + ".");
        }
    }

    public boolean has(Key<?> key) {
        return entries.containsKey(key);
    }

    @SuppressWarnings("unchecked") // The value came from this key's own parser.
    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(entries.get(key)).map(entry -> (T) entry.value);
    }

    /** The key that says where the signal comes from. */
    public Key<?> source() {
        List<Key<?>> sources = Keys.SOURCES.stream().filter(this::has).toList();
        if (sources.size() != 1) {
            List<String> names = Keys.SOURCES.stream().map(Key::name).toList();
            throw mistake("A receiver needs exactly one of " + String.join(", ", names) + ".");
        }
        return sources.get(0);
    }

    /** A key that would have no effect is most likely a misunderstanding. */
    public void allowOnly(Collection<Key<?>> allowed) {
        entries.forEach((key, entry) -> {
            if (!key.equals(source()) && !key.equals(Keys.NAME) && !allowed.contains(key)) {
                throw Problem.usage(
                        entry.place + spell(key) + " does not apply to this " + source().name() + " receiver.");
            }
        });
    }

    /** The folder in which relative paths start. */
    public Path folder() {
        return folder;
    }

    public Path resolve(String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            throw mistake("'" + path + "' is not a file name that this system's locale can hold.");
        }
    }

    /** The key as this user writes it. */
    public String spell(Key<?> key) {
        return place.isEmpty() ? "--" + key.name() : "'" + key.name() + "'";
    }

    public Problem mistake(String sentence) {
        return Problem.usage(place + sentence);
    }

    /** The same problem, with the receiver's line. */
    public Problem locate(Problem problem) {
        return problem.exitStatus() == Problem.FAILED ? Problem.failure(place + problem.sentence()) : problem;
    }
}
