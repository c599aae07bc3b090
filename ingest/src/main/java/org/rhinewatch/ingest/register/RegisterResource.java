package org.rhinewatch.ingest.register;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.register.RegisterUploads;

/** Takes the register as CSV or xlsx. */
@Path("/api/v1/register")
public class RegisterResource {
    private final RegisterUploads register;

    RegisterResource(RegisterUploads register) {
        this.register = register;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Imports a CSV or xlsx file into the vessel register, all rows or none.")
    public RegisterUploads.Receipt upload(
            @QueryParam("preview") @Nullable String preview,
            @QueryParam("replace") @Nullable String replace,
            @QueryParam("dates") @Nullable String dates,
            @QueryParam("sheet") @Nullable String sheet,
            @HeaderParam("Content-Type") @Nullable String type,
            byte[] body) {
        try {
            if (type != null && type.startsWith("multipart/")) {
                throw new Refusal("Send the file itself as the body, not a form: curl --data-binary @FILE");
            }
            return register.take(
                    requireNonNullElse(body, new byte[0]),
                    new RegisterUploads.Options(isSet("preview", preview), isSet("replace", replace), dates, sheet));
        } catch (Refusal e) {
            throw new BadRequestException(e.getMessage() + ". Nothing was imported.", e);
        }
    }

    /** A mistyped value must not turn a preview into an import. */
    private static boolean isSet(String name, @Nullable String value) {
        if (value != null && !value.matches("(?i)true|false|")) {
            throw new Refusal(name + " must be true or false, not '" + value + "'");
        }
        return value != null && !value.equalsIgnoreCase("false");
    }
}
