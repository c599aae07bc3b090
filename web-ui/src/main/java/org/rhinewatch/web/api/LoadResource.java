package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.load.SlotMaps;
import org.rhinewatch.store.load.SlotUsers;

/** How busy the channels are, and who takes their slots. */
@Path("/api/v1")
public class LoadResource {
    private final Loads loads;
    private final SlotMaps maps;
    private final SlotUsers users;

    LoadResource(Loads loads, SlotMaps maps, SlotUsers users) {
        this.loads = loads;
        this.maps = maps;
        this.users = users;
    }

    @GET
    @Path("load")
    @Operation(summary = "Gives each site's and channel's load from its first observed step to its last.")
    public Listing<LoadStep> load(
            @BeanParam ListRequest request,
            @QueryParam("channel") @Nullable String channel,
            @QueryParam("step") @DefaultValue("PT1M") String step) {
        Channel only = Parameters.optional("channel", channel, Channel::of);
        Duration length = Parameters.read("step", step, LoadResource::wholeMinutes);
        return request.answer("load", LoadStep.class, selection -> loads.list(selection, only, length));
    }

    @GET
    @Path("slot-maps")
    @Operation(summary = "Gives the state and owner of every slot, for each site, channel and minute.")
    public Listing<SlotMaps.StoredSlotMap> slotMaps(
            @BeanParam ListRequest request, @QueryParam("channel") @Nullable String channel) {
        Channel only = Parameters.optional("channel", channel, Channel::of);
        return request.answer("slot-maps", SlotMaps.StoredSlotMap.class, selection -> maps.list(selection, only));
    }

    @GET
    @Path("slot-users")
    @Operation(summary = "Ranks stations or message types by the slots that they took, the heaviest first.")
    public Listing<SlotUsers.SlotUse> slotUsers(
            @BeanParam ListRequest request,
            @QueryParam("channel") @Nullable String channel,
            @QueryParam("by") @DefaultValue("station") String by) {
        Channel only = Parameters.optional("channel", channel, Channel::of);
        SlotUsers.By grouping = Parameters.read("by", by, text -> Parameters.choice("it", text, SlotUsers.By.class));
        return request.answer(
                "slot-users", SlotUsers.SlotUse.class, selection -> users.list(selection, only, grouping));
    }

    private static Duration wholeMinutes(String text) {
        try {
            Duration step = Duration.parse(text);
            if (step.toMinutes() >= 1 && step.toDays() <= 366 && step.equals(Duration.ofMinutes(step.toMinutes()))) {
                return step;
            }
        } catch (DateTimeParseException e) {
            // Refused below, like a duration out of range.
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not a whole number of minutes up to a year, such as PT1M, PT15M, PT1H or P1D");
    }
}
