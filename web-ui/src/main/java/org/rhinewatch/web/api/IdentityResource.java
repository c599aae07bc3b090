package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;

/** Who is who. */
@Path("/api/v1/identities")
public class IdentityResource {
    private final Identities identities;

    IdentityResource(Identities identities) {
        this.identities = identities;
    }

    @GET
    @Operation(summary = "Finds vessels by call sign, ATIS code, MMSI, ENI or name, best first.")
    public Listing<Identity> search(@BeanParam ListRequest request, @QueryParam("q") @Nullable String text) {
        return request.answer(
                "identities", Identity.class, selection -> identities.search(requireNonNullElse(text, ""), selection));
    }
}
