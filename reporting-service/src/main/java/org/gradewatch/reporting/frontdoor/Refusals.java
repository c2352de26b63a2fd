package org.gradewatch.reporting.frontdoor;

import java.util.Map;
import java.util.Set;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;

/** Reads a service's refusal back into the {@link Problem} that it was. */
public final class Refusals {
    private static final Set<String> STANDARD_MEMBERS = Set.of("type", "title", "status", "detail");

    private Refusals() {}

    /** The body is empty if the answer was not a problem's. */
    public static Problem problemOf(int status, byte[] body) {
        if (body.length == 0) {
            return new Problem(status, "The service refused with status " + status + ".");
        }
        Map<?, ?> members = Json.read(body, Map.class);
        var problem = new Problem(status, String.valueOf(members.get("detail")));
        members.forEach((name, value) -> {
            if (!STANDARD_MEMBERS.contains(name.toString())) {
                problem.with(name.toString(), value);
            }
        });
        return problem;
    }
}
