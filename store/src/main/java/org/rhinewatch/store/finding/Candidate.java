package org.rhinewatch.store.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;

/**
 * A vessel that may have sent a transmission. She is never more than that.
 *
 * @param share of the weight of all candidates and of a sender without AIS; null where they cannot be ranked
 */
public record Candidate(
        Mmsi mmsi, @Nullable String name, @Nullable Double share, List<String> reasons) {}
