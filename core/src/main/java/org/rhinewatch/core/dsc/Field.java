package org.rhinewatch.core.dsc;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A run of places in a call that has one meaning. */
public record Field(Role role, List<SymbolSet> places) {
    static Field of(Role role, SymbolSet... places) {
        return new Field(role, List.of(places));
    }

    /** One place that holds one of the given symbols. */
    static Field oneOf(Role role, int... symbols) {
        return of(role, SymbolSet.of(symbols));
    }

    static Field repeated(Role role, int count, SymbolSet place) {
        return new Field(role, Collections.nCopies(count, place));
    }

    Field then(Field rest) {
        return new Field(
                role, Stream.concat(places.stream(), rest.places.stream()).toList());
    }

    public enum Role {
        FORMAT,
        ADDRESS,
        AREA,
        CATEGORY,
        SELF,
        TELECOMMAND_1,
        TELECOMMAND_2,
        CASUALTY,
        NATURE,
        POSITION,
        TIME,
        FOLLOW_UP,
        FREQUENCY,
        NUMBER,
        /** A symbol that is fixed and says nothing. */
        MARKER,
        EXPANSION,
        END_OF_SEQUENCE
    }
}
