package org.rhinewatch.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.result.Rejection;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.frame.Rejections;

/** Frames as received, and the records that were set aside. */
@Path("/api/v1/frames")
public class FrameResource {
    private final Frames frames;
    private final Rejections rejections;

    FrameResource(Frames frames, Rejections rejections) {
        this.frames = frames;
        this.rejections = rejections;
    }

    @GET
    @Operation(summary = "Lists frames as they were received, oldest first.")
    public Listing<JsonNode> list(@BeanParam ListRequest request, @QueryParam("type") @Nullable String type) {
        FrameType only = Parameters.optional("type", type, FrameType::named);
        return request.answer("frames", JsonNode.class, selection -> frames.list(selection, only));
    }

    @GET
    @Path("rejected")
    @Operation(summary = "Lists the Kafka records that were no valid frames, each with its reason.")
    public Listing<Rejection> rejected(@BeanParam ListRequest request) {
        return request.answer("rejected", Rejection.class, rejections::list);
    }
}
