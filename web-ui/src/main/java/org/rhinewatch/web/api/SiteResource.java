package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.WitnessRecord;
import org.rhinewatch.core.site.Entrance;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteFileText;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.store.access.Signing;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.site.Coverages;
import org.rhinewatch.store.site.Sites;
import org.rhinewatch.store.site.Witnesses;

/** Declares sites and issues their site files. */
@Path("/api/v1/sites")
public class SiteResource {
    private final Sites sites;
    private final Signing signing;
    private final Coverages coverages;
    private final Witnesses witnesses;
    private final Entrance entrance;

    SiteResource(
            Sites sites,
            Signing signing,
            Coverages coverages,
            Witnesses witnesses,
            @ConfigProperty(name = "rhinewatch.entrance") Entrance entrance) {
        this.sites = sites;
        this.signing = signing;
        this.coverages = coverages;
        this.witnesses = witnesses;
        this.entrance = entrance;
    }

    @GET
    @Operation(summary = "Lists the declared sites.")
    public Listing<Site> list(@BeanParam ListRequest request) {
        return request.answer("sites", Site.class, sites::list);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Gives one site.")
    public Site get(@PathParam("id") String id) {
        return sites.find(Parameters.read("id", id, SiteId::new))
                .orElseThrow(() -> new NotFoundException(
                        "No site '" + id + "' is declared; PUT /api/v1/sites/" + id + " declares it."));
    }

    @GET
    @Path("{id}/coverage")
    @Operation(summary = "Gives the site's usual reach in each direction, learnt from the AIS that it hears.")
    public Listing<Coverages.Sector> coverage(@BeanParam ListRequest request, @PathParam("id") String id) {
        SiteId site = get(id).id();
        return request.answer(
                "coverage",
                Coverages.Sector.class,
                selection -> Page.slice(coverages.of(site, selection.from(), selection.to()), selection));
    }

    @GET
    @Path("{id}/witness")
    @Operation(summary = "Gives the site's record as a witness, for the week around each day.")
    public Listing<WitnessRecord> witness(@BeanParam ListRequest request, @PathParam("id") String id) {
        SiteId site = get(id).id();
        return request.answer(
                "witness",
                WitnessRecord.class,
                selection -> Page.slice(witnesses.records(site, selection.from(), selection.to()), selection));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Declares a site or changes it. What it heard in the last 7 days is judged again.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SiteDeclaration.class)))
    public Site declare(@PathParam("id") String id, byte[] body) {
        SiteId siteId = Parameters.read("id", id, SiteId::new);
        Site site = Parameters.read(
                "The body",
                requireNonNullElse(body, new byte[0]),
                json -> Json.read(json, SiteDeclaration.class).toSite(siteId));
        sites.declare(site);
        return site;
    }

    @POST
    @Path("{id}/site-file")
    @Operation(summary = "Issues credentials for the site, as a site file without receivers.")
    public Response issueSiteFile(@PathParam("id") String id) {
        SiteId site = get(id).id();
        return Response.ok(SiteFileText.of(signing.issueKey(site), entrance), "application/yaml")
                .header("Content-Disposition", "attachment; filename=\"" + site + ".yaml\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    @DELETE
    @Path("{id}/site-file")
    @Operation(summary = "Revokes every site file that was issued for the site so far.")
    public Keyring.Revocation revoke(@PathParam("id") String id) {
        return signing.revoke(get(id).id());
    }
}
