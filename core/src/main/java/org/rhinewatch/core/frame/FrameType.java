package org.rhinewatch.core.frame;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The values of a frame's {@code type}. A new signal adds one line here and one {@link Body}. */
public enum FrameType {
    TRANSMISSION("transmission", Transmission.class),
    TRANSMISSION_PROGRESS("transmission-progress", TransmissionProgress.class),
    ATIS("atis", Atis.class),
    DSC("dsc", Dsc.class),
    AIS("ais", Ais.class),
    ASM("asm", Asm.class),
    UNDECODED("undecoded", Undecoded.class),
    OCCUPANCY("occupancy", Occupancy.class),
    HEARTBEAT("heartbeat", Heartbeat.class);

    private static final List<FrameType> ALL = List.of(values());

    private static final Map<Class<? extends Body>, FrameType> BY_BODY =
            ALL.stream().collect(Collectors.toMap(type -> type.bodyClass, type -> type));

    private final String text;
    private final Class<? extends Body> bodyClass;

    FrameType(String text, Class<? extends Body> bodyClass) {
        this.text = text;
        this.bodyClass = bodyClass;
    }

    public static FrameType of(Body body) {
        return requireNonNull(BY_BODY.get(body.getClass()));
    }

    @JsonCreator
    public static FrameType named(String text) {
        return ALL.stream()
                .filter(type -> type.text.equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a frame type " + ALL));
    }

    Class<? extends Body> bodyClass() {
        return bodyClass;
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}
