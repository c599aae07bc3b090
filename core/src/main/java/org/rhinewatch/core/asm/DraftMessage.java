package org.rhinewatch.core.asm;

import java.util.Map;
import java.util.Optional;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.ParsedFields;
import org.rhinewatch.core.identity.Mmsi;

/** The working draft carries an ITU-R M.1371 message as it is. Its Table 12 is that standard's ITDMA state. */
public record DraftMessage(AisMessage message) implements AsmMessage {
    @Override
    public int type() {
        return message.type();
    }

    @Override
    public Mmsi mmsi() {
        return message.mmsi();
    }

    @Override
    public Optional<AisMessage> aisMessage() {
        return Optional.of(message);
    }

    @Override
    public Map<String, Object> values() {
        return ParsedFields.of(message);
    }
}
