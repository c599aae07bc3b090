package org.rhinewatch.ingest.register;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.rhinewatch.store.register.Register;

/** Takes the register as CSV. */
@Path("/api/v1/register")
public class RegisterResource {
    private final Register register;

    RegisterResource(Register register) {
        this.register = register;
    }

    public record Receipt(int added, int updated, int unchanged, List<String> ignoredColumns) {}

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Adds a CSV file's rows to the vessel register, all or none.")
    public Receipt upload(byte[] body) {
        RegisterCsv csv;
        try {
            csv = RegisterCsv.read(requireNonNullElse(body, new byte[0]));
        } catch (IllegalArgumentException e) {
            throw new BadRequestException(e.getMessage() + ". Nothing was imported.", e);
        }
        Register.Outcome outcome = register.add(csv.entries());
        return new Receipt(outcome.added(), outcome.updated(), outcome.unchanged(), csv.ignoredColumns());
    }
}
