package org.rhinewatch.store.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a register file and imports it. The pages reach the ingest module's parser through this. */
public interface RegisterUploads {
    /**
     * @param dates "day-first" or "month-first", where the file does not settle it
     * @param sheet where several hold a register
     */
    record Options(
            boolean preview,
            boolean replace,
            @Nullable String dates,
            @Nullable String sheet) {}

    record Receipt(
            boolean preview,
            List<String> ignoredColumns,
            @JsonUnwrapped RegisterImport.Outcome outcome) {}

    /** @throws IllegalArgumentException naming the rows and columns at fault */
    Receipt take(byte[] file, Options options);
}
