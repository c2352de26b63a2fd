package org.gradewatch.derivation.versions;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.PublishRequest.ReasonRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Checks what an engineer adds to a draft in publishing it. */
final class PublishChecks {
    private PublishChecks() {}

    /** A reason for any other check is refused, since it would record a decision about nothing. */
    static List<UnrunReason> reasons(PublishRequest request, List<Diagnostic> diagnostics, String engineer) {
        List<String> unrun = UnrunCheck.among(diagnostics, List.of()).stream()
                .map(each -> each.check().name())
                .toList();
        Map<String, UnrunReason> checked = new LinkedHashMap<>();
        for (ReasonRequest given : Objects.requireNonNullElse(request.reasons(), List.<ReasonRequest>of())) {
            if (!unrun.contains(given.name())) {
                throw Problem.invalid(
                        "reasons",
                        "\"" + given.name() + "\" is not a required check that could not run; "
                                + (unrun.isEmpty() ? "there is none." : "those are " + String.join(", ", unrun) + "."));
            }
            var reason = new UnrunReason(given.name(), Reasons.require("reason", given.reason()), engineer);
            if (checked.put(given.name(), reason) != null) {
                throw Problem.invalid("reasons", given.name() + " is given two reasons.");
            }
        }
        return List.copyOf(checked.values());
    }

    static @Nullable String note(@Nullable String note) {
        return note == null || note.isBlank() ? null : Reasons.require("note", note);
    }

    static @Nullable LocalDate approval(@Nullable LocalDate approvedOn, Instant now) {
        if (approvedOn != null) {
            FiveYearClock.requirePast(approvedOn, now);
        }
        return approvedOn;
    }
}
