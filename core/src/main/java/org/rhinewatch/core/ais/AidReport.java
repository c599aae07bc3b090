package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.Optional;

/** Message 21: an aid to navigation. */
public record AidReport(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> AID_TYPE = LAYOUT.add("aid_type", 5, unless(0));
    public static final Field<String> NAME = LAYOUT.add("name", 120, TEXT);
    public static final FixFields FIX = FixFields.in(LAYOUT);
    public static final SizeFields SIZE = SizeFields.in(LAYOUT);
    public static final Field<Integer> FIX_DEVICE = LAYOUT.add("fix_device", 4, unless(0));
    public static final Field<Integer> SECOND = LAYOUT.add("second", 6, below(60, 60));
    public static final Field<Boolean> OFF_POSITION = LAYOUT.add("off_position", 1, FLAG);
    public static final Field<Integer> AID_STATUS = LAYOUT.add("aid_status", 8, NUMBER);
    public static final Field<Boolean> RAIM = LAYOUT.add("raim", 1, FLAG);
    public static final Field<Boolean> VIRTUAL_AID = LAYOUT.add("virtual_aid", 1, FLAG);
    public static final Field<Boolean> ASSIGNED = LAYOUT.add("assigned", 1, FLAG);
    public static final Field<String> NAME_EXTENSION = LAYOUT.skip(1).add("name_extension", Field.REST, TEXT);

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Optional<AisPosition> position() {
        return FIX.read(bits).map(at -> new AisPosition(at, null, null, null));
    }

    /** The extension is read in one with the name, since a space may lie between them. */
    @Override
    public AisParticulars particulars() {
        Bits extension = bits.slice(LAYOUT.length(), bits.length());
        Bits whole = new Bits.Builder(120 + extension.length())
                .put(0, bits.slice(43, 163))
                .put(120, extension)
                .build();
        return new AisParticulars(TEXT.read(whole, 0, whole.length()), null, null, null);
    }
}
