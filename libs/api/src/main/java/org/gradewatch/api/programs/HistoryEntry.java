package org.gradewatch.api.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.Response;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a program.
 *
 * @param number from 1, in the order that the program applied them
 * @param by with {@code reason}, absent for what followed from test results or the calendar
 * @param stage afterwards
 */
public record HistoryEntry(
        int number,
        String type,
        Instant at,
        @Nullable String by,
        @Nullable String reason,
        Stage stage,
        String summary,
        JsonNode details,
        @Nullable Message wording) {
    private record Details(
            @Nullable Response response, @Nullable Finding finding) {}

    public Message said() {
        return wording == null ? Message.plain(summary) : wording;
    }

    /** The cause and the response, if this entry recorded them. */
    public @Nullable Response response() {
        return Json.read(details, Details.class).response();
    }

    /** None unless this entry tells of a test. */
    public List<String> testedSamples() {
        Finding finding = Json.read(details, Details.class).finding();
        return finding == null ? List.of() : finding.samples();
    }
}
