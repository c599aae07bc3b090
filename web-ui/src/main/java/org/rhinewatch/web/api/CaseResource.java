package org.rhinewatch.web.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.CaseChange;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.finding.Remark;
import org.rhinewatch.store.lead.LeadBacklog;

/** Findings gathered by vessel or unidentified radio. */
@Path("/api/v1/cases")
public class CaseResource {
    private final Cases cases;
    private final LeadBacklog leads;
    private final SecurityIdentity user;

    CaseResource(Cases cases, LeadBacklog leads, SecurityIdentity user) {
        this.cases = cases;
        this.leads = leads;
        this.user = user;
    }

    @GET
    @Operation(summary = "Lists cases, the latest heard first.")
    public Listing<Case> list(
            @BeanParam ListRequest request,
            @QueryParam("status") @Nullable String status,
            @QueryParam("assignee") @Nullable String assignee,
            @QueryParam("mmsi") @Nullable String mmsi) {
        Case.State state =
                Parameters.optional("status", status, text -> Parameters.choice("it", text, Case.State.class));
        String officer = Parameters.optional("assignee", assignee, text -> Remark.of("it", text));
        Mmsi vessel = Parameters.optional("mmsi", mmsi, Mmsi::new);
        leads.await();
        return request.answer("cases", Case.class, selection -> cases.list(selection, state, officer, vessel));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Gives one case; /findings?case_id= lists its findings.")
    public Case get(@PathParam("id") String id) {
        return cases.find(id).orElseThrow(() -> new NotFoundException("There is no case '" + id + "'."));
    }

    @GET
    @Path("{id}/entries")
    @Operation(summary = "Lists a case's notes and changes, oldest first.")
    public Listing<Case.Entry> entries(@BeanParam ListRequest request, @PathParam("id") String id) {
        return request.answerWhole("entries", Case.Entry.class, cases.entries(get(id).id()));
    }

    @POST
    @Path("{id}/entries")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Adds a note, or changes a case's status, assignee or vessel.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CaseChange.class)))
    public Case change(@PathParam("id") String id, byte[] body) {
        Case changed = get(id);
        return Parameters.read("The body", Parameters.body(body, CaseChange.class), change -> {
            cases.change(changed, change, user.getPrincipal().getName());
            return get(id);
        });
    }
}
