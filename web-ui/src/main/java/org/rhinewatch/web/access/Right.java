package org.rhinewatch.web.access;

import org.rhinewatch.store.access.Role;

/** What a route or page needs. An administrator has every right. */
public enum Right {
    /** Counts and settings, which name no vessel. */
    STATISTICS,
    /** Vessels, their transmissions and findings. */
    TRAFFIC,
    /** Owners, cases and evidence. */
    CASES,
    ADMINISTRATION;

    public boolean isHeldBy(Role role) {
        return switch (role) {
            case ANALYST -> this == STATISTICS;
            case WATCH -> this == STATISTICS || this == TRAFFIC;
            case ENFORCEMENT -> this != ADMINISTRATION;
            case ADMINISTRATOR -> true;
            case SITE -> false;
        };
    }
}
