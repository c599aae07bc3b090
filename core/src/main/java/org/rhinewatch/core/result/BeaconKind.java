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
    SART("970", Nature.UNDESIGNATED),
    @JsonProperty("mob")
    MOB("972", Nature.MAN_OVERBOARD),
    @JsonProperty("epirb")
    EPIRB("974", Nature.EPIRB);

    private final String prefix;

    private final Nature nature;

    BeaconKind(String prefix, Nature nature) {
        this.prefix = prefix;

        this.nature = nature;
    }

    public static Optional<BeaconKind> of(@Nullable Mmsi station) {
        return Stream.of(values())
                .filter(kind -> station != null && station.digits().startsWith(kind.prefix))
                .findFirst();
    }

    public Nature nature() {
        return nature;
    }
}
