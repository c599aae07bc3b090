package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.evidence.Bundles;
import org.rhinewatch.store.evidence.Bundles.Bundle;
import org.rhinewatch.store.finding.Remark;
import org.rhinewatch.web.evidence.BundleCheck;

/** The evidence bundles that were exported. */
@Path("/api/v1/bundles")
public class BundleResource {
    private final Bundles bundles;
    private final BundleCheck check;

    BundleResource(Bundles bundles, BundleCheck check) {
        this.bundles = bundles;
        this.check = check;
    }

    @GET
    @Operation(summary = "Lists the exported evidence bundles, oldest first.")
    public Listing<Bundle> list(@BeanParam ListRequest request, @QueryParam("case_id") @Nullable String caseId) {
        String only = Parameters.optional("case_id", caseId, text -> Remark.of("it", text));
        return request.answer("bundles", Bundle.class, selection -> bundles.list(selection, only));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Gives a bundle's zip file, byte for byte as it was exported.")
    public Response get(@PathParam("id") String id) {
        Bundle bundle = bundles.find(id).orElseThrow(() -> new NotFoundException("There is no bundle '" + id + "'."));
        return Download.of(bundles.zipOf(bundle), "application/zip", "evidence-" + id + ".zip");
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Path("verification")
    @Operation(summary = "Tells whether the zip file in the body is an unaltered bundle of this server.")
    public BundleCheck.Verdict verify(byte[] body) {
        return check.check(requireNonNullElse(body, new byte[0]));
    }
}
