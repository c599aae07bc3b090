package org.rhinewatch.store.traffic;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.river.RiverKm;

/**
 * @param speakers one for each ATIS code in it
 * @param place where AIS put its one speaker
 */
public record StoredTransmission(
        String id,
        @JsonUnwrapped LoggedTransmission logged,
        List<Speaker> speakers,
        @Nullable RiverKm place) {}
