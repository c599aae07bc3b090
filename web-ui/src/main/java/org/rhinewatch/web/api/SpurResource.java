package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.Spur;
import org.rhinewatch.store.evidence.Spurs;
import org.rhinewatch.store.rule.RuleBooks;

/** The carriers that a site always hears, which are neither an alert nor load. */
@Path("/api/v1/spurs")
@Consumes(MediaType.WILDCARD)
public class SpurResource {
    private final RuleBooks books;
    private final Spurs spurs;

    SpurResource(RuleBooks books, Spurs spurs) {
        this.books = books;
        this.spurs = spurs;
    }

    /** @param finding the id of the {@code stuck-transmitter} alert that it raised */
    public record SpurMark(String name, String finding) {}

    @GET
    @Operation(summary = "Lists the marked spurs.")
    public Listing<Spur> list(@BeanParam ListRequest request) {
        return request.answerWhole("spurs", Spur.class, books.current().spurs());
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Marks the carrier of a stuck-transmitter alert as a spur of the site that heard it.")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = SpurMark.class)))
    public Spur mark(@PathParam("id") String id, byte[] body) {
        return Parameters.read(
                "The body",
                Parameters.body(body, SpurMark.class),
                mark -> spurs.mark(id, mark.name, Json.required(mark.finding, "finding")));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Forgets a spur.")
    public void unmark(@PathParam("id") String id) {
        books.edit(book -> book.withoutSpur(id));
    }
}
