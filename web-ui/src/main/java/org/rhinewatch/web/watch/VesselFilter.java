package org.rhinewatch.web.watch;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.store.traffic.Fleets;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Query;

/** The vessels that an address chooses, alike for their list and for the map. */
public final class VesselFilter {
    public static final List<String> NAMES = List.of("flag", "type", "fleet", "owner", "heard", "compliant");

    private VesselFilter() {}

    /** Empty where it chooses none. */
    public static Optional<Fleets.Filter> of(Query address) {
        return Optional.of(read(address)).filter(any -> NAMES.stream().anyMatch(name -> address.text(name) != null));
    }

    public static Fleets.Filter read(Query address) {
        return new Fleets.Filter(
                address.read("flag", Country::new),
                address.read("type", Integer::valueOf),
                address.text("fleet"),
                Visitor.current().has(Right.CASES) ? address.text("owner") : null,
                address.read("heard", hours -> Instant.now().minus(Duration.ofHours(Short.parseShort(hours)))),
                address.read("compliant", Boolean::valueOf));
    }
}
