package org.rhinewatch.ingest.register;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.register.RegisterImport;

/** Takes the register as CSV or xlsx. */
@Path("/api/v1/register")
public class RegisterResource {
    private final RegisterImport register;

    RegisterResource(RegisterImport register) {
        this.register = register;
    }

    public record Receipt(
            boolean preview,
            List<String> ignoredColumns,
            @JsonUnwrapped RegisterImport.Outcome outcome) {}

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Imports a CSV or xlsx file into the vessel register, all rows or none.")
    public Receipt upload(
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
            boolean isPreview = isSet("preview", preview);
            boolean replacing = isSet("replace", replace);
            // One file at a time, so that memory is bounded.
            synchronized (RegisterResource.class) {
                RegisterFile file = RegisterFile.read(requireNonNullElse(body, new byte[0]), sheet, order(dates));
                if (replacing && file.entries().isEmpty()) {
                    throw new Refusal("The file has no rows, and would replace the register with nothing");
                }
                return new Receipt(
                        isPreview,
                        file.ignoredColumns(),
                        isPreview
                                ? register.preview(file.entries(), replacing)
                                : register.apply(file.entries(), replacing));
            }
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

    private static @Nullable DateOrder order(@Nullable String text) {
        return text == null
                ? null
                : Stream.of(DateOrder.values())
                        .filter(order -> order.toString().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("dates must be day-first or month-first, not '" + text + "'"));
    }
}
