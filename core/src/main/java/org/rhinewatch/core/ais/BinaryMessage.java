package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;

import java.util.Optional;

/** Messages 6, 8, 25 and 26: an application's data, for one station or for all. */
public record BinaryMessage(Bits bits) implements AisMessage {
    private static final Layout ADDRESSED = addressed();
    private static final Layout BROADCAST = new Layout().skip(2);
    private static final Layout SLOT_BROADCAST = new Layout().skip(2);
    private static final Layout SLOT_ADDRESSED = new Layout().skip(2);
    private static final int ADDRESSED_BIT = 38;
    private static final int IDENTIFIED_BIT = 39;

    /** The selector bit and the communication state that end message 26. */
    private static final int STATE_BITS = 20;

    static {
        SLOT_ADDRESSED.add("destination_mmsi", 30, Codings.STATION);
    }

    static Layout addressed() {
        Layout layout = new Layout();
        layout.add("sequence", 2, NUMBER);
        layout.add("destination_mmsi", 30, Codings.STATION);
        layout.add("retransmitted", 1, FLAG);
        return layout.skip(1);
    }

    @Override
    public Layout layout() {
        return switch (type()) {
            case 6 -> ADDRESSED;
            case 8 -> BROADCAST;
            default -> bits.unsigned(ADDRESSED_BIT, 1) == 1 ? SLOT_ADDRESSED : SLOT_BROADCAST;
        };
    }

    @Override
    public Optional<Application> application() {
        return isIdentified() ? Application.read(content()) : Optional.empty();
    }

    @Override
    public Optional<Bits> bareData() {
        return application().isPresent() ? Optional.empty() : Optional.of(content());
    }

    @Override
    public Optional<CommunicationState> communicationState() {
        int start = bits.length() - STATE_BITS;
        return type() == 26 && start >= layout().length()
                ? Optional.of(
                        CommunicationState.of(bits.unsigned(start + 1, STATE_BITS - 1), bits.unsigned(start, 1) == 1))
                : Optional.empty();
    }

    private boolean isIdentified() {
        return type() < 25 || bits.unsigned(IDENTIFIED_BIT, 1) == 1;
    }

    private Bits content() {
        return bits.slice(layout().length(), bits.length() - (type() == 26 ? STATE_BITS : 0));
    }
}
