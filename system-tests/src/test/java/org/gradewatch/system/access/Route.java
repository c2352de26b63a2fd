package org.gradewatch.system.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gradewatch.harness.Api;
import org.gradewatch.tokens.Roles;

/** An operation of an OpenAPI document, and who should be let in. */
record Route(String method, String template) {
    private static final Set<String> METHODS = Set.of("get", "put", "post", "delete", "patch");

    /** POST routes that store nothing or that only acknowledge. */
    private static final String AGENCY_POSTS =
            "/api/v1/(alerts/.*/acknowledge|strength-ratios|stress-grades|(studies|programs)/.*/recomputation)";

    static List<Route> describedBy(Api server) {
        List<Route> routes = new ArrayList<>();
        server.outsideApi()
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .required("paths")
                .properties()
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(method -> {
                    if (METHODS.contains(method)) {
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path.getKey()));
                    }
                }));
        return routes;
    }

    /** Stated here rather than read from the document, so that a wrong annotation cannot vouch for itself. */
    Set<String> allowedRoles() {
        // An engineer may revoke a rig's token alone, and the id in the walk is no rig's.
        if (template.startsWith("/api/v1/services/") || template.equals("/api/v1/tokens/{id}/revoke")) {
            return Set.of(Roles.ADMIN);
        }
        if (method.equals("POST") && template.matches("/api/v1/(samples|series)/[^/]+/specimens")) {
            return Set.of(Roles.RIG, Roles.ENGINEER, Roles.ADMIN);
        }
        boolean reads = method.equals("GET") && !template.startsWith("/api/v1/tokens");
        return reads || (method.equals("POST") && template.matches(AGENCY_POSTS))
                ? Set.of(Roles.AGENCY, Roles.ENGINEER, Roles.ADMIN)
                : Set.of(Roles.ENGINEER, Roles.ADMIN);
    }

    /** A number suits a name and an id alike. */
    String path(String service, long absent) {
        return template.replace("{service}", service).replaceAll("\\{[^}]+}", String.valueOf(absent));
    }
}
