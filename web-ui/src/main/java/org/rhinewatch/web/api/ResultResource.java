package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Transmissions;

/** What the platform made of the frames. */
@Path("/api/v1")
public class ResultResource {
    private final Identities identities;

    private final Transmissions transmissions;

    ResultResource(Identities identities, Transmissions transmissions) {
        this.identities = identities;

        this.transmissions = transmissions;
    }

    @GET
    @Path("identities")
    @Operation(summary = "Finds vessels by call sign, ATIS code, MMSI, ENI or name, best first.")
    public Listing<Identity> identities(
            @BeanParam ListRequest request, @QueryParam("q") @DefaultValue("") String text) {
        return request.answer(
                "identities", Identity.class, selection -> identities.search(requireNonNullElse(text, ""), selection));
    }

    @GET
    @Path("transmissions")
    @Operation(summary = "Lists transmissions, oldest first, each once however many sites heard it.")
    public Listing<StoredTransmission> transmissions(
            @BeanParam ListRequest request, @QueryParam("channel") @Nullable String channel) {
        Channel only = Parameters.optional("channel", channel, Channel::of);
        return request.answer(
                "transmissions", StoredTransmission.class, selection -> transmissions.list(selection, only));
    }
}
