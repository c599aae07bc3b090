package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/**
 * What every distress call says of the casualty.
 *
 * @param casualty null where a relay does not know it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Distress(
        @Nullable Mmsi casualty,
        Nature nature,
        @JsonUnwrapped Fix fix,
        Telecommand followUp) {}
