package org.rhinewatch.core.ais;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/** One AIS message. Its values are read by field: {@code report.get(PositionReport.STATUS)}. */
public sealed interface AisMessage
        permits PositionReport,
                BaseStationReport,
                VoyageData,
                InlandData,
                ClassBReport,
                ExtendedClassBReport,
                StaticDataA,
                StaticDataB,
                RawMessage {

    Bits bits();

    Layout layout();

    /** A message of a type without a layout here, or too short for its layout, is kept raw. */
    static AisMessage of(Bits bits) {
        if (bits.length() < Layout.HEADER_BITS) {
            throw new IllegalArgumentException(
                    "the AIS message has only " + bits.length() + " bits, too few for a type and an MMSI");
        }
        RawMessage raw = new RawMessage(bits);
        AisMessage message = switch (raw.type()) {
            case 1, 2, 3 -> new PositionReport(bits);
            case 4 -> new BaseStationReport(bits);
            case 5 -> new VoyageData(bits);
            case 8 -> InlandData.isCarriedBy(bits) ? new InlandData(bits) : raw;
            case 18 -> new ClassBReport(bits);
            case 19 -> new ExtendedClassBReport(bits);
            case 24 -> staticData(raw);
            default -> raw;
        };
        return message.layout().isFilledBy(bits) ? message : raw;
    }

    private static AisMessage staticData(RawMessage raw) {
        return switch (StaticDataA.PART.raw(raw.bits())) {
            case 0 -> new StaticDataA(raw.bits());
            case 1 -> new StaticDataB(raw.bits());
            default -> raw;
        };
    }

    default int type() {
        return Layout.TYPE.raw(bits());
    }

    default Mmsi mmsi() {
        return Mmsi.of(Layout.MMSI.raw(bits()));
    }

    /** The value of one of this message's own fields, or null where it is not available. */
    default <T> @Nullable T get(Field<T> field) {
        if (!layout().fields().contains(field)) {
            throw new IllegalArgumentException("That '" + field.name() + "' is no field of message " + type() + ".");
        }
        return field.read(bits());
    }

    /** Where the station is and how it moves; empty where the message does not say. */
    default Optional<AisPosition> position() {
        return Optional.empty();
    }

    default AisParticulars particulars() {
        return AisParticulars.NONE;
    }
}
