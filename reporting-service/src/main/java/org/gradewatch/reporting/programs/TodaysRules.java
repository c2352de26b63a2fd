package org.gradewatch.reporting.programs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.standards.working.RuleChange;

/** Asks whether a result that release 0.1.0 stored still holds under today's rules. */
@Singleton
public class TodaysRules {
    private final Api api;

    /**
     * @param differences with {@code ruleChanges}, empty if the result could not be recomputed
     */
    public record Notice(String headline, List<String> differences, List<RuleChange> ruleChanges) {}

    private record Recomputed(boolean same, List<String> differences, List<RuleChange> ruleChanges) {}

    TodaysRules(Api api) {
        this.api = api;
    }

    /**
     * Empty if nothing differs. No rule of judging has changed since results began to name their release.
     *
     * @param path of the verdict, evaluation or reassessment in the API
     */
    public Optional<Notice> about(JsonNode judged, String path) {
        if (judged.has("software_version")) {
            return Optional.empty();
        }
        try {
            Recomputed today = Json.read(api.post(path + "/recomputation", Map.of()), Recomputed.class);
            return today.same()
                    ? Optional.empty()
                    : Optional.of(new Notice(
                            "Today's rules give another result. This one is shown as it was given.",
                            today.differences(),
                            today.ruleChanges()));
        } catch (Problem failed) {
            return Optional.of(new Notice(
                    "An earlier release gave this result, and it could not be checked by today's rules. "
                            + failed.getMessage(),
                    List.of(),
                    List.of()));
        }
    }
}
