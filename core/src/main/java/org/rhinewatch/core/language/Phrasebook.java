package org.rhinewatch.core.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.core.DataFile;

/**
 * Translates the sentences of findings, calls and refusals. They are evidence and part of the API, so they are made and
 * stored in English, and are recognised here by their wording.
 */
public final class Phrasebook {
    public static final List<String> LANGUAGES = List.of("en", "de", "nl", "fr");

    /**
     * The first row that fits is taken. A gap holds a {word} without spaces, a {number}, any {text}, or another
     * {phrase}. The translations number the gaps.
     */
    static final List<Phrase> PHRASES = Stream.of(
                    "sentences",
                    "transmissions",
                    "codes",
                    "calls",
                    "distress",
                    "ais",
                    "sites",
                    "evidence",
                    "identities",
                    "dsc",
                    "joints")
            .flatMap(subject -> DataFile.lines(Phrasebook.class, "phrases/" + subject + ".tsv").stream())
            .map(Phrase::of)
            .toList();

    /** A text may quote a user's, which could be cut into parts in very many ways. */
    private static final int MOST_PARTS_TRIED = 500;

    private final int language;
    private final Map<String, Optional<String>> tried = new HashMap<>();

    private Phrasebook(int language) {
        this.language = language;
    }

    /** Empty unless all of it is known. */
    public static Optional<String> translate(String english, String language) {
        int column = LANGUAGES.indexOf(language);
        return column == 0 ? Optional.of(english) : new Phrasebook(column).lookUp(english);
    }

    private Optional<String> lookUp(String english) {
        if (tried.containsKey(english)) {
            return tried.get(english);
        }
        tried.put(english, Optional.empty());
        for (int i = 0; i < PHRASES.size() && tried.size() <= MOST_PARTS_TRIED; i++) {
            Optional<String> found = PHRASES.get(i).translate(english, language, this::lookUp);
            if (found.isPresent()) {
                tried.put(english, found);
                return found;
            }
        }
        return Optional.empty();
    }
}
