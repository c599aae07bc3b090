package org.rhinewatch.store.register;

/** An entry with the number of its row in the file. */
public record NumberedEntry(long number, String id, RegisterEntry entry) {
    public static NumberedEntry of(long number, RegisterEntry entry) {
        return new NumberedEntry(number, entry.row().id(), entry);
    }
}
