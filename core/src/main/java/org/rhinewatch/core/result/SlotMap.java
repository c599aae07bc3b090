package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Collectors;
import org.rhinewatch.core.identity.Mmsi;

/** @param states the letter of each slot's {@link State} */
public record SlotMap(String states, List<Owner> owners) {
    public enum State {
        @JsonProperty("decoded")
        DECODED('d'),
        @JsonProperty("garbled")
        GARBLED('g'),
        @JsonProperty("reserved")
        RESERVED('r'),
        @JsonProperty("announced")
        ANNOUNCED('a'),
        @JsonProperty("free")
        FREE('.'),
        @JsonProperty("unobserved")
        UNOBSERVED('?');

        private static final List<State> ALL = List.of(values());
        private static final String LETTERS =
                ALL.stream().map(state -> String.valueOf(state.letter)).collect(Collectors.joining());

        private final char letter;

        State(char letter) {
            this.letter = letter;
        }

        public char letter() {
            return letter;
        }

        public static State of(char letter) {
            return ALL.get(LETTERS.indexOf(letter));
        }
    }

    /** A station that sent in these slots, or announced or reserved them; two may share a slot. */
    public record Owner(Mmsi mmsi, List<Integer> slots) {}
}
