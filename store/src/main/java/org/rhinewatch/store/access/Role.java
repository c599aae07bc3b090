package org.rhinewatch.store.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** What an account or token is for. */
public enum Role {
    WATCH,
    ENFORCEMENT,
    ANALYST,
    ADMINISTRATOR,
    /** A site's own key, which may send that site's frames and nothing else. */
    SITE;

    /** Those that an account or a token can have. */
    public static List<Role> grantable() {
        return List.of(WATCH, ENFORCEMENT, ANALYST, ADMINISTRATOR);
    }

    public Role requireGrantable() {
        if (this == SITE) {
            throw new IllegalArgumentException("role must be one of " + grantable());
        }
        return this;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
