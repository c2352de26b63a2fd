package org.gradewatch.reporting.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** Warns that the values which a verdict calls published are no longer the latest. */
public final class Superseded {
    private Superseded() {}

    /** Empty while the verdict's version is the one watched, and the latest of its study. */
    public static Optional<String> warning(JsonNode program, JsonNode verdict) {
        String quoted = "The published values quoted here are those of version "
                + verdict.path("version").asInt() + " of "
                + verdict.path("study").asText() + ". ";
        JsonNode newer = program.path("newer_version");
        if (!program.path("study").equals(verdict.path("study"))
                || !program.path("version").equals(verdict.path("version"))) {
            return Optional.of(quoted + "The program has since moved to version "
                    + program.path("version").asInt() + " of "
                    + program.path("study").asText() + ".");
        }
        return newer.isMissingNode()
                ? Optional.empty()
                : Optional.of(quoted + "Version " + newer.path("version").asInt() + " is now the latest published. "
                        + newer.path("next_step").asText());
    }
}
