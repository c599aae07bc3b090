package org.rhinewatch.web.api;

import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.rhinewatch.web.export.Export;

/** Swaps a listing for its file, so that routes keep a return type from which OpenAPI can describe their items. */
class ExportFilter {
    @ServerResponseFilter
    public void sendAsFile(ContainerResponseContext response) {
        if (response.getEntity() instanceof Listing<?> listing && listing.export() != null) {
            Export export = listing.export();
            response.getHeaders()
                    .putSingle("Content-Disposition", "attachment; filename=\"" + export.fileName() + "\"");
            response.setEntity(
                    (StreamingOutput) export::writeTo,
                    null,
                    MediaType.valueOf(export.format().mediaType()));
        }
    }
}
