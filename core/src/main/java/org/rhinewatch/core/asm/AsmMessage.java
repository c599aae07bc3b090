package org.rhinewatch.core.asm;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Application;
import org.rhinewatch.core.identity.Mmsi;

/** What an ASM packet says. */
public sealed interface AsmMessage permits PublishedMessage, DraftMessage, LongRangeMessage {
    /** Each profile numbers its own. */
    int type();

    /** Null where the sender's number is too large for an MMSI. */
    @Nullable
    Mmsi mmsi();

    /** The ITU-R M.1371 message that it is or wraps. */
    default Optional<AisMessage> aisMessage() {
        return Optional.empty();
    }

    default Optional<Application> application() {
        return aisMessage().flatMap(AisMessage::application);
    }

    /** Every value but the type and the sender, under its name in JSON. */
    Map<String, Object> values();
}
