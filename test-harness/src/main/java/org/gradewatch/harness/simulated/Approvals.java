package org.gradewatch.harness.simulated;

import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;

/** Signs off as an approver's own program would. */
public final class Approvals {
    private Approvals() {}

    /** With a reason for each check that the first answer names. */
    public static Answer signOff(Api person, String path) {
        Answer first = person.post(path + "/sign-offs", Map.of());
        List<Map<String, String>> reasons = first.json()
                .path("unrun_checks")
                .valueStream()
                .map(check -> Map.of("name", check.asText(), "reason", "Simulated"))
                .toList();
        return reasons.isEmpty() ? first : person.post(path + "/sign-offs", Map.of("reasons", reasons));
    }
}
