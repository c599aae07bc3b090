package org.rhinewatch.store.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What an account or token is for. */
public enum Role {
    WATCH,
    ENFORCEMENT,
    ANALYST,
    ADMINISTRATOR;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
