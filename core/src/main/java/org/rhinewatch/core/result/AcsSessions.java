package org.rhinewatch.core.result;

import java.util.List;

/** All the sessions of one pair of stations that began on one day. They replace those sent before under that scope. */
public record AcsSessions(String scope, List<AcsSession> sessions) implements Result {
    @Override
    public String key() {
        return "acs/" + scope;
    }
}
