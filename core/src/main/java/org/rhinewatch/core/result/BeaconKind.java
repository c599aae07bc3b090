package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.identity.Mmsi;

/** The devices that raise a distress by themselves, known by their identities (ITU-R M.585, annex 2). */
public enum BeaconKind {
    @JsonProperty("sart")
    SART("970", "AIS-SART", Nature.UNDESIGNATED),
    @JsonProperty("mob")
    MOB("972", "man-overboard device", Nature.MAN_OVERBOARD),
    @JsonProperty("epirb")
    EPIRB("974", "EPIRB", Nature.EPIRB);

    private final String prefix;
    private final String words;
    private final Nature nature;

    BeaconKind(String prefix, String words, Nature nature) {
        this.prefix = prefix;
        this.words = words;
        this.nature = nature;
    }

    public static Optional<BeaconKind> of(@Nullable Mmsi station) {
        return Stream.of(values())
                .filter(kind -> station != null && station.digits().startsWith(kind.prefix))
                .findFirst();
    }

    /** For use within a sentence. */
    public String words() {
        return words;
    }

    public Nature nature() {
        return nature;
    }
}
