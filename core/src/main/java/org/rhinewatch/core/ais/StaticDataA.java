package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;

/** Message 24, part A: a ship's name. */
public record StaticDataA(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> PART = LAYOUT.add("part", 2, NUMBER);
    public static final Field<String> NAME = LAYOUT.add("name", 120, TEXT);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public AisParticulars particulars() {
        return new AisParticulars(get(NAME), null, null, null);
    }
}
