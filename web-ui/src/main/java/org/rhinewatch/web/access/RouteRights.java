package org.rhinewatch.web.access;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The right that each route of the API needs. One that is not listed is for administrators alone. */
final class RouteRights {
    private static final Map<String, Right> RIGHTS = new HashMap<>();

    static {
        need(Right.STATISTICS, """
                GET /me
                GET /sites
                GET /sites/{id}
                GET /sites/{id}/coverage
                GET /sites/{id}/witness
                GET /spurs
                GET /zones
                GET /shore-stations
                GET /rules
                GET /country-rules
                GET /load
                GET /acs-bands
                GET /long-range
                GET /long-range/plan""");
        need(Right.TRAFFIC, """
                GET /frames
                GET /transmissions
                GET /slot-maps
                GET /slot-users
                GET /identities
                GET /findings
                GET /findings/{id}
                GET /findings/{id}/history
                POST /decisions
                GET /incidents
                GET /acs-sessions
                GET /exemptions""");
        need(Right.CASES, """
                GET /register
                POST /register
                DELETE /register/{id}
                PUT /exemptions/{id}
                DELETE /exemptions/{id}
                PUT /shore-stations/{id}
                DELETE /shore-stations/{id}
                GET /cases
                GET /cases/{id}
                GET /cases/{id}/entries
                POST /cases/{id}/entries
                GET /cases/{id}/report
                GET /cases/{id}/letter
                POST /cases/{id}/bundles
                GET /bundles
                GET /bundles/{id}
                POST /bundles/verification""");
    }

    private RouteRights() {}

    private static void need(Right right, String routes) {
        routes.lines().forEach(route -> RIGHTS.put(route, right));
    }

    static Right of(String route, Map<String, List<String>> query) {
        if (route.equals("GET /slot-users") && List.of("message_type").equals(query.get("by"))) {
            return Right.STATISTICS;
        }
        return RIGHTS.getOrDefault(route, Right.ADMINISTRATION);
    }
}
