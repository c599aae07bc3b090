package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Transmissions;

/** The radio log. */
@Path("/api/v1")
public class TransmissionResource {
    private final Transmissions transmissions;

    TransmissionResource(Transmissions transmissions) {
        this.transmissions = transmissions;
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
