package org.rhinewatch.core.result;

import java.time.LocalDate;
import java.util.List;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Holder;

/** The vessels with the best claim to a code on a UTC day on which it was heard. */
public record Attribution(AtisCode code, LocalDate day, boolean timeGuessed, List<Holder> holders) implements Result {
    @Override
    public String key() {
        return "attribution/" + code + "/" + day + "/" + timeGuessed;
    }
}
