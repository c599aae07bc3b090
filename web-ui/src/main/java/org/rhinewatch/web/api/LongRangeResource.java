package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.longrange.Footprint;
import org.rhinewatch.core.longrange.PacketForm;
import org.rhinewatch.core.longrange.Planner;
import org.rhinewatch.core.longrange.ReportTables;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.load.SlotUsers;
import org.rhinewatch.store.page.Selection;

/** AIS as satellites hear it: the ITU-R report's tables, what the sites measured, and the planner. */
@Path("/api/v1/long-range")
public class LongRangeResource {
    private static final List<Channel> CHANNELS = List.of(Channel.of("75"), Channel.of("76"));
    private static final Duration LONGEST_STEP = Duration.ofDays(366);

    private final Loads loads;
    private final SlotUsers users;

    LongRangeResource(Loads loads, SlotUsers users) {
        this.loads = loads;
        this.users = users;
    }

    public record Overview(ReportTables tables, List<MeasuredUse> measured) {}

    /**
     * @param load of every signal on the channel, speech too
     * @param dutyCycle of message 27 alone; null, like the load, where no time was observed
     */
    public record MeasuredUse(
            SiteId site,
            Channel channel,
            double observedS,
            @Nullable Double load,
            int stations,
            long bursts,
            @Nullable Double dutyCycle) {}

    public record Plan(
            ReportTables.Delay footprint,
            int ships,
            long shipsInBeam,
            double intervalS,
            int channels,
            List<Planner.Chances> packets) {}

    private record Place(SiteId site, Channel channel) {}

    private record Time(double observedS, double busyS) {
        static final Time NONE = new Time(0, 0);

        Time plus(Time other) {
            return new Time(observedS + other.observedS, busyS + other.busyS);
        }
    }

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
        Map<Place, Time> times = observed(selection);
        List<MeasuredUse> measured = new ArrayList<>();
        for (SlotUsers.Total total : users.totals(selection, 27)) {
            Place place = new Place(total.site(), total.channel());
            measured.add(
                    use(place, requireNonNullElse(times.remove(place), Time.NONE), total.stations(), total.bursts()));
        }
        times.forEach((place, time) -> measured.add(use(place, time, 0, 0)));
        measured.sort(Comparator.comparing(MeasuredUse::site).thenComparing(MeasuredUse::channel));
        return new Overview(ReportTables.compute(), measured);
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
        Planner planner = new Planner(
                new Footprint(
                        new Range(200, 2000, false).read("altitude_km", altitudeKm, 948),
                        new Range(1, 90, false).read("beam_deg", beamDeg, Footprint.WIDEST_BEAM_DEG)),
                (int) new Range(1, 1_000_000, true).read("ships", ships, 5000),
                new Range(2, 3600, false).read("interval_s", intervalS, 180),
                (int) new Range(1, 4, true).read("channels", channels, 2));
        return new Plan(
                ReportTables.Delay.of(planner.footprint()),
                planner.ships(),
                Math.round(planner.shipsInBeam()),
                planner.intervalS(),
                planner.channels(),
                Arrays.stream(PacketForm.values()).map(planner::chances).toList());
    }

    private Map<Place, Time> observed(Selection selection) {
        Map<Place, Time> times = new HashMap<>();
        for (Channel channel : CHANNELS) {
            for (LoadStep step : loads.list(selection, channel, LONGEST_STEP).items()) {
                Time time = new Time(step.observedS(), requireNonNullElse(step.busyS(), 0.0));
                times.merge(new Place(step.site(), channel), time, Time::plus);
            }
        }
        return times;
    }

    private static MeasuredUse use(Place place, Time time, int stations, long bursts) {
        boolean observed = time.observedS > 0;
        return new MeasuredUse(
                place.site,
                place.channel,
                time.observedS,
                observed ? time.busyS / time.observedS : null,
                stations,
                bursts,
                observed ? ReportTables.dutyCycleOf(bursts, time.observedS) : null);
    }

    private record Range(int least, int most, boolean whole) {
        double read(String name, @Nullable String text, double unlessGiven) {
            return requireNonNullElse(Parameters.optional(name, text, this::parse), unlessGiven);
        }

        private double parse(String text) {
            double value = text.matches(whole ? "\\d+" : "\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
            if (!(value >= least && value <= most)) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not a " + (whole ? "whole " : "") + "number from " + least + " to " + most);
            }
            return value;
        }
    }
}
