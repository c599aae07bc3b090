package org.rhinewatch.store.traffic;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.LoggedTransmission;

/** @param speakers one for each ATIS code in it */
public record StoredTransmission(String id, @JsonUnwrapped LoggedTransmission logged, List<Speaker> speakers) {}
