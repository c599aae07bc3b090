package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.call.Sessions;
import org.rhinewatch.store.call.StoredIncident;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;

/** What DSC calls add up to: distress incidents and ACS sessions. */
@Path("/api/v1")
public class CallResource {
    private final Findings findings;
    private final Sessions sessions;

    CallResource(Findings findings, Sessions sessions) {
        this.findings = findings;
        this.sessions = sessions;
    }

    @GET
    @Path("incidents")
    @Operation(summary = "Lists distress incidents, oldest first.")
    public Listing<StoredIncident> incidents(
            @BeanParam ListRequest request, @QueryParam("mmsi") @Nullable String mmsi) {
        FindingFilter filter =
                new FindingFilter(Rule.DISTRESS, null, null, Parameters.optional("mmsi", mmsi, Mmsi::new), null);
        return request.answer(
                "incidents",
                StoredIncident.class,
                selection -> findings.list(selection, filter).map(StoredIncident::of));
    }

    @GET
    @Path("acs-sessions")
    @Operation(summary = "Lists ACS sessions, oldest first.")
    public Listing<AcsSession> sessions(
            @BeanParam ListRequest request,
            @QueryParam("mmsi") @Nullable String mmsi,
            @QueryParam("outcome") @Nullable String outcome) {
        Mmsi station = Parameters.optional("mmsi", mmsi, Mmsi::new);
        AcsSession.Outcome only = Parameters.optional(
                "outcome", outcome, text -> Parameters.choice("it", text, AcsSession.Outcome.class));
        return request.answer("acs-sessions", AcsSession.class, selection -> sessions.list(selection, station, only));
    }

    @GET
    @Path("acs-bands")
    @Operation(summary = "Gives the bands on which each site heard ACS calls, by hour of the day.")
    public Listing<Sessions.BandHour> bands(
            @BeanParam ListRequest request, @QueryParam("time_zone") @DefaultValue("UTC") String zone) {
        ZoneId hours = Parameters.read("time_zone", zone, Parameters::timeZone);
        return request.answer(
                "acs-bands", Sessions.BandHour.class, selection -> sessions.bandsByHour(selection, hours));
    }
}
