package org.rhinewatch.core.language;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Recognises English by its wording: what release 0.1.0 stored, and the sentences of calls, identities and refusals. */
public final class Phrasebook {
    public static final List<String> LANGUAGES = List.of("en", "de", "nl", "fr");

    /** The key of the message that fits any text. */
    static final String AS_IT_IS = "text";

    /** A text may quote a user's, which could be cut into parts in very many ways. */
    private static final int MOST_PARTS_TRIED = 500;

    private final Map<String, Optional<Message>> tried = new HashMap<>();

    private Phrasebook() {}

    /** Empty unless all of it is known. */
    public static Optional<String> translate(String english, String language) {
        return language.equals("en")
                ? Optional.of(english)
                : read(english).map(message -> message.in(Locale.forLanguageTag(language)));
    }

    static Optional<Message> read(String english) {
        return new Phrasebook().lookUp(english);
    }

    private Optional<Message> lookUp(String english) {
        if (tried.containsKey(english)) {
            return tried.get(english);
        }
        tried.put(english, Optional.empty());
        for (int i = 0; i < Phrase.ALL.size() && tried.size() <= MOST_PARTS_TRIED; i++) {
            Phrase phrase = Phrase.ALL.get(i);
            Optional<Message> found =
                    phrase.key().equals(AS_IT_IS) ? Optional.empty() : phrase.read(english, this::lookUp);
            if (found.isPresent()) {
                tried.put(english, found);
                return found;
            }
        }
        return Optional.empty();
    }
}
