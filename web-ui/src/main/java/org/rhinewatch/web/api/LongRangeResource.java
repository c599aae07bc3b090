package org.rhinewatch.web.api;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.longrange.PacketForm;
import org.rhinewatch.core.longrange.Planner;
import org.rhinewatch.core.longrange.ReportTables;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.statistics.LongRangeUse;
import org.rhinewatch.web.analysis.PlannerInput;

/** AIS as satellites hear it: the ITU-R report's tables, what the sites measured, and the planner. */
@Path("/api/v1/long-range")
public class LongRangeResource {
    private final LongRangeUse use;

    LongRangeResource(LongRangeUse use) {
        this.use = use;
    }

    public record Overview(ReportTables tables, List<LongRangeUse.Measured> measured) {}

    public record Plan(
            ReportTables.Delay footprint,
            int ships,
            long shipsInBeam,
            double intervalS,
            int channels,
            List<Planner.Chances> packets) {}

    @GET
    @Operation(summary = "Gives the delays and duty cycles of message 27, and the measured use of channels 75 and 76.")
    public Overview overview(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("site") @Nullable String site) {
        Selection selection = new Selection(
                Parameters.optional("from", from, Parameters::time),
                Parameters.optional("to", to, Parameters::time),
                Parameters.optional("site", site, SiteId::new),
                ListRequest.MAX_LIMIT,
                null);
        return new Overview(ReportTables.compute(), use.of(selection));
    }

    @GET
    @Path("plan")
    @Operation(summary = "Gives the chance that one pass of a satellite detects a ship, for each form of packet.")
    public Plan plan(
            @QueryParam("altitude_km") @Nullable String altitudeKm,
            @QueryParam("beam_deg") @Nullable String beamDeg,
            @QueryParam("ships") @Nullable String ships,
            @QueryParam("interval_s") @Nullable String intervalS,
            @QueryParam("channels") @Nullable String channels) {
        Planner planner;
        try {
            planner = PlannerInput.read(name -> switch (name) {
                case "altitude_km" -> altitudeKm;
                case "beam_deg" -> beamDeg;
                case "ships" -> ships;
                case "interval_s" -> intervalS;
                default -> channels;
            });
        } catch (IllegalArgumentException e) {
            throw new BadRequestException(e.getMessage() + ".", e);
        }
        return new Plan(
                ReportTables.Delay.of(planner.footprint()),
                planner.ships(),
                Math.round(planner.shipsInBeam()),
                planner.intervalS(),
                planner.channels(),
                Arrays.stream(PacketForm.values()).map(planner::chances).toList());
    }
}
