package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;

/**
 * How a site has done as a witness, from six days before that day to the day after it.
 *
 * @param checked transmissions that it heard well and whose ATIS another site read
 * @param contradicted those of them of which it would have sworn that they ended without ATIS
 * @param shipsWithAtis with {@code shipsWithout}, the different ships of each hour, added up
 * @param fault null while its word counts
 */
public record WitnessRecord(
        SiteId site,
        LocalDate day,
        int checked,
        int contradicted,
        int shipsWithAtis,
        int shipsWithout,
        @Nullable Fault fault)
        implements Result {
    public enum Fault {
        @JsonProperty("contradicted")
        CONTRADICTED,
        @JsonProperty("most-guilty")
        MOST_GUILTY
    }

    @Override
    public String key() {
        return "witness/" + site + "/" + day;
    }
}
