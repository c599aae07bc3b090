package org.rhinewatch.ingest.frame;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.ingest.kafka.KafkaClients;
import org.rhinewatch.store.access.Role;
import org.rhinewatch.store.access.Signing;

/** Signs uploaded frames for their sites and puts them where the agents' own go. */
@Path("/api/v1/frames")
public class FrameUploadResource {
    private final KafkaClients kafka;
    private final Signing signing;

    FrameUploadResource(KafkaClients kafka, Signing signing) {
        this.kafka = kafka;
        this.signing = signing;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Publishes frames given as JSON Lines. Bad lines are listed by number; the good ones count.")
    public FrameUpload.Receipt upload(@Context SecurityContext user, byte[] body) {
        FrameUpload upload = new FrameUpload(
                signing.secret(),
                user.isUserInRole(Role.SITE.toString())
                        ? new SiteId(user.getUserPrincipal().getName())
                        : null);
        try {
            upload.publish(requireNonNullElse(body, new byte[0]), kafka::sendAll);
        } catch (KafkaException e) {
            throw new ServiceUnavailableException(
                    "Kafka did not take all the frames; send them again, as a repeat does no harm.", 10L, e);
        }
        return upload.receipt();
    }
}
