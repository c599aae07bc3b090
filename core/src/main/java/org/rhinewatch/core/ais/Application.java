package org.rhinewatch.core.ais;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The data of a binary message, whether AIS or ASM carried it.
 *
 * @param dac the area that defines it
 * @param fi its number there
 */
public record Application(int dac, int fi, Bits data) {
    public static final int INLAND_DAC = 200;
    public static final int IDENTIFIER_BITS = 16;

    /** From bits that begin with the identifier; empty where they are too few. */
    public static Optional<Application> read(Bits bits) {
        return bits.length() < IDENTIFIER_BITS
                ? Optional.empty()
                : Optional.of(new Application(
                        bits.unsigned(0, 10), bits.unsigned(10, 6), bits.slice(IDENTIFIER_BITS, bits.length())));
    }

    /** Empty where the application is not known, or the data does not fit its table. */
    public Optional<Layout> layout() {
        return dac == INLAND_DAC
                ? InlandLayouts.of(fi, data).filter(layout -> layout.isFilledBy(data))
                : Optional.empty();
    }

    public <T> @Nullable T get(Field<T> field) {
        if (!has(field)) {
            throw new IllegalArgumentException(
                    "That '" + field.name() + "' is no field of DAC " + dac + ", FI " + fi + ".");
        }
        return field.read(data);
    }

    public AisParticulars particulars() {
        return has(InlandData.ENI) ? new AisParticulars(null, null, get(InlandData.ENI), null) : AisParticulars.NONE;
    }

    private boolean has(Field<?> field) {
        return layout().filter(layout -> layout.fields().contains(field)).isPresent();
    }
}
