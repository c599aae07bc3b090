package org.rhinewatch.web.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.web.export.Export;

/** A page of a list, or the promise of the whole list as a file, which {@link ExportFilter} then keeps. */
public record Listing<T>(
        List<T> items,
        @Nullable String next,
        @JsonIgnore @Schema(hidden = true) @Nullable Export export) {}
