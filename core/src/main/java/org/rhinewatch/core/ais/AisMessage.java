package org.rhinewatch.core.ais;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/** One AIS message. Its values are read by field: {@code report.get(PositionReport.STATUS)}. */
public sealed interface AisMessage
        permits PositionReport,
                BaseStationReport,
                VoyageData,
                BinaryMessage,
                Acknowledgement,
                AircraftReport,
                TimeInquiry,
                SafetyText,
                Interrogation,
                Assignment,
                Corrections,
                ClassBReport,
                ExtendedClassBReport,
                Reservations,
                AidReport,
                ChannelManagement,
                GroupAssignment,
                StaticDataA,
                StaticDataB,
                LongRangeReport,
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
            case 4, 11 -> new BaseStationReport(bits);
            case 5 -> new VoyageData(bits);
            case 6, 8, 25, 26 -> new BinaryMessage(bits);
            case 7, 13 -> new Acknowledgement(bits);
            case 9 -> new AircraftReport(bits);
            case 10 -> new TimeInquiry(bits);
            case 12, 14 -> new SafetyText(bits);
            case 15 -> new Interrogation(bits);
            case 16 -> new Assignment(bits);
            case 17 -> new Corrections(bits);
            case 18 -> new ClassBReport(bits);
            case 19 -> new ExtendedClassBReport(bits);
            case 20 -> new Reservations(bits);
            case 21 -> new AidReport(bits);
            case 22 -> new ChannelManagement(bits);
            case 23 -> new GroupAssignment(bits);
            case 24 -> staticData(raw);
            case 27 -> new LongRangeReport(bits);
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

    /** How often a repeater has passed it on. */
    default int repeat() {
        return Layout.REPEAT.raw(bits());
    }

    /** The value of a field of this message or of its application, or null where it is not available. */
    default <T> @Nullable T get(Field<T> field) {
        if (layout().fields().contains(field)) {
            return field.read(bits());
        }
        return application()
                .orElseThrow(() -> new IllegalArgumentException(
                        "That '" + field.name() + "' is no field of message " + type() + "."))
                .get(field);
    }

    /** The least that its length allows; stuffed bits can add one (M.1371-5 annex 2, §5.2.1). */
    default int slots() {
        return (bits().length() + 88 + 255) / 256;
    }

    default Optional<CommunicationState> communicationState() {
        return Optional.empty();
    }

    default Optional<Application> application() {
        return Optional.empty();
    }

    /** Data that follows the table and has no application identifier. */
    default Optional<Bits> bareData() {
        return Optional.empty();
    }

    /** Where the station is and how it moves; empty where the message does not say. */
    default Optional<AisPosition> position() {
        return Optional.empty();
    }

    default AisParticulars particulars() {
        return application().map(Application::particulars).orElse(AisParticulars.NONE);
    }

    /** The exact position of a ship, as she reports it herself. */
    default Optional<AisPosition> shipsFix() {
        return this instanceof PositionReport || this instanceof ClassBReport || this instanceof ExtendedClassBReport
                ? position()
                : Optional.empty();
    }
}
