package org.rhinewatch.store.register;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.RegisterRow;

/** A row of the register with the personal data that stays in the database. */
public record RegisterEntry(
        RegisterRow row, @Nullable String owner, @Nullable String address) {}
