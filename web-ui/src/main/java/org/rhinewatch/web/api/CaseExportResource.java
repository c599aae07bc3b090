package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.evidence.Bundles.Bundle;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.evidence.CaseFiles;
import org.rhinewatch.store.evidence.Sender;
import org.rhinewatch.store.lead.LeadBacklog;
import org.rhinewatch.web.evidence.BundleWriter;
import org.rhinewatch.web.evidence.Letter;
import org.rhinewatch.web.evidence.Office;
import org.rhinewatch.web.evidence.Report;

/** A case as a report, a letter or an evidence bundle. */
@Path("/api/v1/cases")
public class CaseExportResource {
    private final Cases cases;
    private final LeadBacklog leads;
    private final CaseFiles files;
    private final BundleWriter bundles;
    private final Office office;
    private final SecurityIdentity user;

    CaseExportResource(
            Cases cases,
            LeadBacklog leads,
            CaseFiles files,
            BundleWriter bundles,
            Office office,
            SecurityIdentity user) {
        this.cases = cases;
        this.leads = leads;
        this.files = files;
        this.bundles = bundles;
        this.office = office;
        this.user = user;
    }

    @GET
    @Path("{id}/report")
    @Operation(summary = "Gives a case as a PDF report with the particulars of Radio Regulations Appendix 9.")
    public Response report(@PathParam("id") String id) {
        CaseFile file = withCharges(id);
        return Download.of(
                Report.of(file, files.exhibitsOf(file.charges()), office, Instant.now()),
                "application/pdf",
                "report-" + id + ".pdf");
    }

    @GET
    @Path("{id}/letter")
    @Operation(
            summary =
                    "Gives a PDF letter to the owner of a case's vessel, in en, de, nl or fr; never to a candidate's.")
    public Response letter(
            @PathParam("id") String id,
            @QueryParam("language") @Nullable String language,
            @QueryParam("days") @Nullable String days) {
        Letter.Language chosen =
                Parameters.optional("language", language, text -> Parameters.choice("it", text, Letter.Language.class));
        int daysToAnswer =
                requireNonNullElse(Parameters.optional("days", days, CaseExportResource::days), Letter.DAYS_TO_ANSWER);
        Sender sender = withCharges(id).sender();
        if (sender == null) {
            throw new ClientErrorException(
                    "No one vessel is known to be the sender, and no letter goes to a candidate. An officer can"
                            + " identify her by giving the case an mmsi that exactly one known vessel had that day.",
                    Response.Status.CONFLICT);
        }
        Letter letter = new Letter(sender, requireNonNullElse(chosen, Letter.Language.of(sender.identity())));
        return Download.of(
                letter.write(id, office, LocalDate.now(ZoneOffset.UTC), daysToAnswer),
                "application/pdf",
                "letter-" + id + ".pdf");
    }

    @POST
    @Path("{id}/bundles")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Freezes a case's evidence as a bundle, which /bundles/{id} then gives.")
    public Bundle freeze(@PathParam("id") String id) {
        return bundles.export(find(id), user.getPrincipal().getName());
    }

    private Case find(String id) {
        leads.await();
        return cases.find(id).orElseThrow(() -> new NotFoundException("There is no case '" + id + "'."));
    }

    private CaseFile withCharges(String id) {
        CaseFile file = files.of(find(id));
        if (file.charges().isEmpty()) {
            throw new ClientErrorException(
                    "All findings of this case are dismissed or withdrawn.", Response.Status.CONFLICT);
        }
        return file;
    }

    private static int days(String text) {
        if (!text.matches("[1-9]\\d{0,2}")) {
            throw new IllegalArgumentException("'" + text + "' is not a number from 1 to 999");
        }
        return Integer.parseInt(text);
    }
}
