package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.rhinewatch.store.register.Register;
import org.rhinewatch.store.register.RegisterLine;

/** The register's rows. Files come in through the ingest role. */
@Path("/api/v1/register")
public class RegisterRowResource {
    private final Register register;

    RegisterRowResource(Register register) {
        this.register = register;
    }

    @GET
    @Operation(summary = "Lists the rows of the vessel register.")
    public Listing<RegisterLine> list(@BeanParam ListRequest request) {
        return request.answer("register", RegisterLine.class, selection -> register.list(selection, null));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Deletes one row of the register, and gives it.")
    public RegisterLine delete(@PathParam("id") String id) {
        return (id.matches("\\p{XDigit}+") ? register.delete(id) : Optional.<RegisterLine>empty())
                .orElseThrow(() -> new NotFoundException("The register has no row '" + id + "'."));
    }
}
