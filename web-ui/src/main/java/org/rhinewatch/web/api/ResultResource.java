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
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.traffic.StoredTransmission;
import org.rhinewatch.store.traffic.Transmissions;

/** What the platform made of the frames. */
@Path("/api/v1")
public class ResultResource {
    private final Identities identities;
    private final Findings findings;
    private final Transmissions transmissions;

    ResultResource(Identities identities, Findings findings, Transmissions transmissions) {
        this.identities = identities;
        this.findings = findings;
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
    @Path("findings")
    @Operation(summary = "Lists findings, oldest first; possible violations only with kind=possible.")
    public Listing<StoredFinding> findings(
            @BeanParam ListRequest request,
            @QueryParam("rule") @Nullable String rule,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("status") @Nullable String status) {
        StoredFinding.Status onlyStatus = Parameters.optional(
                "status", status, text -> Parameters.choice("it", text, StoredFinding.Status.class));
        String onlyRule = Parameters.optional("rule", rule, ResultResource::ruleName);
        Finding.Kind onlyKind =
                Parameters.optional("kind", kind, text -> Parameters.choice("it", text, Finding.Kind.class));
        return request.answer(
                "findings", StoredFinding.class, selection -> findings.list(selection, onlyRule, onlyKind, onlyStatus));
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

    private static String ruleName(String text) {
        if (!text.matches("[a-z0-9-]+")) {
            throw new IllegalArgumentException("'" + text + "' is not a rule's name, such as atis-missing");
        }
        return text;
    }
}
