package org.rhinewatch.web.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Outline;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.store.finding.Exemption;
import org.rhinewatch.store.finding.Exemptions;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.traffic.Transmissions;

/** What operators declare to the rules: zones, shore stations and exemptions. */
@Path("/api/v1")
@Consumes(MediaType.WILDCARD)
public class DeclarationResource {
    private final RuleBooks books;
    private final Transmissions transmissions;
    private final Exemptions exemptions;
    private final SecurityIdentity user;

    DeclarationResource(RuleBooks books, Transmissions transmissions, Exemptions exemptions, SecurityIdentity user) {
        this.books = books;
        this.transmissions = transmissions;
        this.exemptions = exemptions;
        this.user = user;
    }

    public record Drawing(String name, Zone zone, Outline outline) {}

    /** @param transmission the id of one that the shore station sent */
    public record Mark(String name, String transmission) {}

    public record Grant(
            @Nullable Mmsi mmsi,
            @Nullable AtisCode atis,
            List<Rule> rules,
            @Nullable LocalDate validFrom,
            LocalDate validTo,
            String reason) {}

    @GET
    @Path("zones")
    @Operation(summary = "Lists the drawn zones.")
    public Listing<RuleBook.DrawnZone> zones(@BeanParam ListRequest request) {
        return request.answerWhole(
                "zones", RuleBook.DrawnZone.class, books.current().zones());
    }

    @PUT
    @Path("zones/{id}")
    @Operation(summary = "Draws a zone, which wins over the sites' where a sender's position is known.")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Drawing.class)))
    public RuleBook.DrawnZone draw(@PathParam("id") String id, byte[] body) {
        RuleBook.DrawnZone zone = Parameters.read(
                "The zone",
                Parameters.body(body, Drawing.class),
                given -> new RuleBook.DrawnZone(id, given.name, given.zone, given.outline));
        RuleResource.edit(books, book -> book.with(zone));
        return zone;
    }

    @DELETE
    @Path("zones/{id}")
    @Operation(summary = "Removes a drawn zone and its settings.")
    public void erase(@PathParam("id") String id) {
        books.edit(book -> book.withoutZone(id));
    }

    @GET
    @Path("shore-stations")
    @Operation(summary = "Lists the marked shore stations, once for each site that hears them.")
    public Listing<RuleBook.ShoreStation> shoreStations(@BeanParam ListRequest request) {
        return request.answerWhole(
                "shore-stations", RuleBook.ShoreStation.class, books.current().shoreStations());
    }

    @PUT
    @Path("shore-stations/{id}")
    @Operation(
            summary = "Marks a transmission as a shore station's, whose level and carrier offset are then recognised.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Mark.class)))
    public List<RuleBook.ShoreStation> mark(@PathParam("id") String id, byte[] body) {
        List<RuleBook.ShoreStation> signatures = Parameters.read(
                "The body",
                Parameters.body(body, Mark.class),
                mark -> RuleBook.ShoreStation.of(
                        id,
                        mark.name,
                        transmissions
                                .find(Json.required(mark.transmission, "transmission"))
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "there is no transmission '" + mark.transmission + "'"))
                                .logged()));
        RuleResource.edit(books, book -> book.withShoreStation(signatures));
        return signatures;
    }

    @DELETE
    @Path("shore-stations/{id}")
    @Operation(summary = "Forgets a shore station.")
    public void unmark(@PathParam("id") String id) {
        books.edit(book -> book.withoutShoreStation(id));
    }

    @GET
    @Path("exemptions")
    @Operation(summary = "Lists the exemptions, past ones too.")
    public Listing<Exemption> exemptions(@BeanParam ListRequest request) {
        return request.answerWhole("exemptions", Exemption.class, exemptions.all());
    }

    @PUT
    @Path("exemptions/{id}")
    @Operation(summary = "Exempts a vessel or code until a day; its findings of that time count as dismissed.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Grant.class)))
    public Exemption exempt(@PathParam("id") String id, byte[] body) {
        Exemption exemption = Parameters.read(
                "The exemption",
                Parameters.body(body, Grant.class),
                given -> new Exemption(
                        id,
                        given.mmsi,
                        given.atis,
                        given.rules,
                        given.validFrom,
                        given.validTo,
                        given.reason,
                        user.getPrincipal().getName()));
        exemptions.put(exemption);
        return exemption;
    }

    @DELETE
    @Path("exemptions/{id}")
    @Operation(summary = "Removes an exemption, so that its findings are open again.")
    public void revoke(@PathParam("id") String id) {
        exemptions.remove(id);
    }
}
