package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.privacy.Kept;
import org.rhinewatch.store.privacy.Retention;
import org.rhinewatch.store.privacy.VesselData;

/** How long data is kept, and one vessel's data. */
@Path("/api/v1")
@Consumes(MediaType.WILDCARD)
public class PrivacyResource {
    private final Retention retention;
    private final VesselData vessels;

    PrivacyResource(Retention retention, VesselData vessels) {
        this.retention = retention;
        this.vessels = vessels;
    }

    public record Days(int days) {}

    @GET
    @Path("retention")
    @Operation(summary = "Lists for how many days each kind of data is kept.")
    public Listing<Retention.Period> periods(@BeanParam ListRequest request) {
        return request.answerWhole("retention", Retention.Period.class, retention.periods());
    }

    @PUT
    @Path("retention/{id}")
    @Operation(summary = "Sets the days for one kind. What is older is deleted at once.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Days.class)))
    public Retention.Period set(@PathParam("id") String id, byte[] body) {
        Kept kind = Parameters.read(
                "id",
                id,
                name -> Stream.of(Kept.values())
                        .filter(known -> known.toString().equals(name))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("it must be one of " + List.of(Kept.values()))));
        Retention.Period period = Parameters.read(
                "The body", Parameters.body(body, Days.class), given -> new Retention.Period(kind, given.days));
        retention.set(List.of(period));
        return period;
    }

    @GET
    @Path("vessels/{id}/data")
    @Operation(summary = "Exports all that is stored about an MMSI, as a zip of JSON Lines.")
    public Response export(@PathParam("id") String id) {
        Mmsi mmsi = Parameters.read("id", id, Mmsi::new);
        return Response.ok((StreamingOutput) out -> vessels.export(mmsi, out), "application/zip")
                .header("Content-Disposition", "attachment; filename=\"" + mmsi + ".zip\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    @DELETE
    @Path("vessels/{id}/data")
    @Operation(summary = "Erases all that is stored about an MMSI, unless a case about her is open.")
    public VesselData.Erasure erase(@PathParam("id") String id) {
        Mmsi mmsi = Parameters.read("id", id, Mmsi::new);
        try {
            return vessels.erase(mmsi);
        } catch (IllegalArgumentException held) {
            throw new WebApplicationException("Nothing was erased: " + held.getMessage() + ".", held, 409);
        }
    }
}
