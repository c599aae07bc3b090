package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.tenthMinutesUpTo;

import java.util.Optional;

/** Message 17: a reference station's corrections for satellite navigation. */
public record Corrections(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Double> LON = LAYOUT.skip(2).add("lon", 18, tenthMinutesUpTo(180));
    public static final Field<Double> LAT = LAYOUT.add("lat", 17, tenthMinutesUpTo(90));

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<Bits> bareData() {
        return Optional.of(bits.slice(LAYOUT.length(), bits.length()));
    }
}
