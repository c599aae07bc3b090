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
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.finding.Decisions;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.Histories;
import org.rhinewatch.store.finding.Remark;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.lead.LeadBacklog;

/** Findings, and what people decide about them. */
@Path("/api/v1")
public class FindingResource {
    private final Findings findings;
    private final Histories histories;
    private final Decisions decisions;
    private final LeadBacklog leads;
    private final SecurityIdentity user;

    FindingResource(
            Findings findings, Histories histories, Decisions decisions, LeadBacklog leads, SecurityIdentity user) {
        this.findings = findings;
        this.histories = histories;
        this.decisions = decisions;
        this.leads = leads;
        this.user = user;
    }

    /** @param findings their ids; or else {@code caseId} for all of a case that are open */
    public record Ruling(
            List<String> findings,
            @Nullable String caseId,
            Status status,
            @Nullable String note) {
        public Ruling {
            findings = Json.listOrEmpty(findings);
            Json.required(status, "status");
            note = note == null || note.isBlank() ? null : Remark.of("note", note);
            if (findings.isEmpty() == (caseId == null)) {
                throw new IllegalArgumentException("give either findings or case_id");
            }
        }
    }

    /** @param skipped unknown, withdrawn, or a distress that was not named alone */
    public record Decided(List<String> decided, List<String> skipped) {}

    @GET
    @Path("findings")
    @Operation(
            summary = "Lists findings, oldest first; possible violations and remarks only when that kind is asked for.")
    public Listing<StoredFinding> list(
            @BeanParam ListRequest request,
            @QueryParam("rule") @Nullable String rule,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("status") @Nullable String status,
            @QueryParam("mmsi") @Nullable String mmsi,
            @QueryParam("case_id") @Nullable String caseId) {
        FindingFilter filter = new FindingFilter(
                Parameters.optional("rule", rule, Rule::named),
                Parameters.optional("kind", kind, text -> Parameters.choice("it", text, Finding.Kind.class)),
                Parameters.optional("status", status, text -> Parameters.choice("it", text, Status.class)),
                Parameters.optional("mmsi", mmsi, Mmsi::new),
                Parameters.optional("case_id", caseId, text -> text));
        if (filter.kind() != Finding.Kind.ALERT && filter.rule() != Rule.DISTRESS) {
            leads.await();
        }
        return request.answer("findings", StoredFinding.class, selection -> findings.list(selection, filter));
    }

    @GET
    @Path("findings/{id}")
    @Operation(summary = "Gives one finding, or the one that it was merged into.")
    public StoredFinding get(@PathParam("id") String id) {
        return findings.find(id).orElseThrow(() -> new NotFoundException("There is no finding '" + id + "'."));
    }

    @GET
    @Path("findings/{id}/history")
    @Operation(summary = "Lists what changed a finding and why, oldest first.")
    public Listing<Histories.Change> history(@BeanParam ListRequest request, @PathParam("id") String id) {
        return request.answerWhole("history", Histories.Change.class, histories.of(get(id).id()));
    }

    @POST
    @Path("decisions")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Confirms, dismisses or reopens findings.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Ruling.class)))
    public Decided decide(byte[] body) {
        Ruling ruling = Parameters.body(body, Ruling.class);
        String author = user.getPrincipal().getName();
        List<String> decided = Parameters.read(
                "The body",
                ruling,
                given -> given.caseId != null
                        ? decisions.decideOpenOf(given.caseId, given.status, given.note, author)
                        : decisions.decide(given.findings, given.status, given.note, author));
        Set<String> done = Set.copyOf(decided);
        return new Decided(
                decided,
                ruling.findings.stream().filter(id -> !done.contains(id)).toList());
    }
}
