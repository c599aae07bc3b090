package org.rhinewatch.web.api;

import jakarta.ws.rs.core.Response;

/** A file with personal data, which no cache may keep. */
final class Download {
    private Download() {}

    static Response of(byte[] content, String mediaType, String name) {
        return Response.ok(content, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"")
                .header("Cache-Control", "no-store")
                .build();
    }
}
