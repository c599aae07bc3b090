package org.rhinewatch.web.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.Cache;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Accounts.Account;
import org.rhinewatch.store.access.Actor;
import org.rhinewatch.store.access.Audit;
import org.rhinewatch.store.access.Directory;
import org.rhinewatch.store.access.Role;
import org.rhinewatch.store.access.Tokens;
import org.rhinewatch.store.finding.Remark;
import org.rhinewatch.web.access.Actors;

/** Accounts for people, tokens for programs, and what both have done. */
@Path("/api/v1")
@Consumes(MediaType.WILDCARD)
public class AccessResource {
    private final Directory directory;

    private final Accounts accounts;
    private final Tokens tokens;
    private final Audit audit;
    private final SecurityIdentity identity;

    AccessResource(Directory directory, Accounts accounts, Tokens tokens, Audit audit, SecurityIdentity identity) {
        this.directory = directory;
        this.accounts = accounts;
        this.tokens = tokens;
        this.audit = audit;
        this.identity = identity;
    }

    /** @param password may be left out for an existing account */
    public record AccountChange(Role role, @Nullable String password) {
        public AccountChange {
            Json.required(role, "role").requireGrantable();
            Accounts.checkedPassword(password);
        }
    }

    public record TokenRequest(String name, Role role) {
        public TokenRequest {
            Accounts.checkedName(Json.required(name, "name"));
            Json.required(role, "role").requireGrantable();
        }
    }

    @GET
    @Path("me")
    @Operation(summary = "Gives the name and role of the token that was sent.")
    public Actor me() {
        return Actors.of(identity);
    }

    @GET
    @Path("accounts")
    @Operation(summary = "Lists the people who may log in.")
    public Listing<Account> accounts(@BeanParam ListRequest request) {
        return request.answerWhole("accounts", Account.class, directory.accounts());
    }

    @PUT
    @Path("accounts/{id}")
    @Operation(summary = "Makes an account, or changes its role or password.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AccountChange.class)))
    public Account put(@PathParam("id") String name, byte[] body) {
        String checked = Parameters.read("id", name, Accounts::checkedName);
        return Parameters.read("The body", Parameters.body(body, AccountChange.class), change -> {
            Account account = new Account(checked, change.role);
            accounts.put(account, change.password);
            return account;
        });
    }

    @DELETE
    @Path("accounts/{id}")
    @Operation(summary = "Deletes an account, and ends its open pages.")
    public Account delete(@PathParam("id") String name) {
        Account found =
                accounts.find(name).orElseThrow(() -> new NotFoundException("There is no account '" + name + "'."));
        return Parameters.read("id", found, account -> {
            accounts.delete(account.name());
            return account;
        });
    }

    @GET
    @Path("tokens")
    @Operation(summary = "Lists the tokens that were issued, without their secrets.")
    public Listing<Tokens.Token> tokens(@BeanParam ListRequest request) {
        return request.answerWhole("tokens", Tokens.Token.class, directory.tokens());
    }

    @POST
    @Path("tokens")
    @Cache(noStore = true)
    @Operation(summary = "Issues a token, and shows it this once.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = TokenRequest.class)))
    public Tokens.Issued issue(byte[] body) {
        TokenRequest wanted = Parameters.body(body, TokenRequest.class);
        return tokens.issue(wanted.name, wanted.role);
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revokes a token at once.")
    public Tokens.Token revoke(@PathParam("id") String id) {
        return tokens.revoke(id).orElseThrow(() -> new NotFoundException("No token has that id; /tokens lists them."));
    }

    @GET
    @Path("audit")
    @Operation(summary = "Lists logins, refusals, look-ups, exports and changes, oldest first.")
    public Listing<Audit.Entry> audit(
            @BeanParam ListRequest request,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("q") @Nullable String text) {
        Audit.Kind onlyKind =
                Parameters.optional("kind", kind, given -> Parameters.choice("it", given, Audit.Kind.class));
        String onlyActor = Parameters.optional("actor", actor, given -> Remark.of("it", given));
        String part = Parameters.optional("q", text, given -> Remark.of("it", given));
        return request.answer(
                "audit", Audit.Entry.class, selection -> audit.list(selection, onlyKind, onlyActor, part));
    }
}
