package org.rhinewatch.ingest.register;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.register.RegisterImport;
import org.rhinewatch.store.register.RegisterUploads;

/** From a file's bytes to the register. */
@Singleton
class FileImport implements RegisterUploads {
    private final RegisterImport register;

    FileImport(RegisterImport register) {
        this.register = register;
    }

    /** One file at a time, so that memory is bounded. */
    @Override
    public synchronized Receipt take(byte[] bytes, Options options) {
        RegisterFile file = RegisterFile.read(bytes, options.sheet(), order(options.dates()));
        if (options.replace() && file.entries().isEmpty()) {
            throw new Refusal("The file has no rows, and would replace the register with nothing");
        }
        return new Receipt(
                options.preview(),
                file.ignoredColumns(),
                options.preview()
                        ? register.preview(file.entries(), options.replace())
                        : register.apply(file.entries(), options.replace()));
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
