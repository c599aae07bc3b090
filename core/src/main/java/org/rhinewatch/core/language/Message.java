package org.rhinewatch.core.language;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A sentence without its full stop, or a part of one, as a key of the resource bundle "messages" and the values for its gaps.
 */
public record Message(String key, List<Wording> values) implements Wording {
    /** @param values a message is translated too; anything else is taken as text */
    public static Message of(String key, Object... values) {
        if (Phrase.named(key).gaps().size() != values.length) {
            throw new IllegalArgumentException("The message " + key + " does not take " + values.length + " values.");
        }
        return new Message(
                key,
                Stream.of(values)
                        .<Wording>map(
                                value -> value instanceof Message inner ? inner : new Wording.Text(value.toString()))
                        .toList());
    }

    /** For English that was stored or written as such. What the bundle lacks stays English. */
    public static Message ofEnglish(String english) {
        String bare = english.endsWith(".") ? english.substring(0, english.length() - 1) : english;
        return Phrasebook.read(bare).orElseGet(() -> of(Phrasebook.AS_IT_IS, bare));
    }

    /** Release 0.1.0 wrote the English sentence. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Message read(JsonNode json) {
        if (json.isTextual()) {
            return ofEnglish(json.asText());
        }
        List<Wording> values = new ArrayList<>();
        json.path("values")
                .forEach(value -> values.add(value.isTextual() ? new Wording.Text(value.asText()) : read(value)));
        return new Message(json.path("key").asText(), List.copyOf(values));
    }

    /** This as the first gap of another. */
    public Message within(String key, Object... more) {
        return of(key, Stream.concat(Stream.of(this), Stream.of(more)).toArray());
    }

    public String in(Locale language) {
        return Phrase.named(key).write(values, language);
    }

    public String sentenceIn(Locale language) {
        return in(language) + ".";
    }
}
