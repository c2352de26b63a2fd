package org.gradewatch.system.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradewatch.harness.Api;

/** An operation of the API, or a page. The names of its parameters are left out, as in {@code /samples/{}}. */
record Route(String method, String template) {
    static final Set<String> METHODS = Set.of("GET", "PUT", "POST", "DELETE", "PATCH");
    private static final Pattern PARAMETER = Pattern.compile("\\{[^}]*}");

    Route {
        template = PARAMETER.matcher(template).replaceAll("{}");
    }

    static List<Route> describedBy(Api server) {
        List<Route> routes = new ArrayList<>();
        server.outsideApi()
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .required("paths")
                .properties()
                .forEach(path -> path.getValue().fieldNames().forEachRemaining(key -> {
                    String method = key.toUpperCase(Locale.ROOT);
                    if (METHODS.contains(method)) {
                        routes.add(new Route(method, path.getKey()));
                    }
                }));
        return routes;
    }

    /** A number suits a name and an id alike. */
    String path(String service, long absent) {
        return template.replace("/services/{}", "/services/" + service).replace("{}", String.valueOf(absent));
    }

    boolean hasBody() {
        return !method.equals("GET") && !method.equals("DELETE");
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
