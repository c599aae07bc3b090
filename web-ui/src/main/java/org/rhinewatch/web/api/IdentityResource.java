package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.web.access.Actors;
import org.rhinewatch.web.access.Right;

/** Who is who. */
@Path("/api/v1/identities")
public class IdentityResource {
    private final Identities identities;
    private final SecurityIdentity user;

    IdentityResource(Identities identities, SecurityIdentity user) {
        this.user = user;
        this.identities = identities;
    }

    @GET
    @Operation(summary = "Finds vessels by call sign, ATIS code, MMSI, ENI or name, best first.")
    public Listing<Identity> search(@BeanParam ListRequest request, @QueryParam("q") @Nullable String text) {
        boolean seesOwners = Right.CASES.isHeldBy(Actors.of(user).role());
        return request.answer(
                "identities",
                Identity.class,
                selection -> identities
                        .search(requireNonNullElse(text, ""), selection)
                        .map(found -> seesOwners ? found : found.withoutOwner()));
    }
}
