package org.gradewatch.derivation.versions;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.http.WaiverRequest;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * @param digest of the draft that the engineer looked at
 * @param approvedOn when the lumber authority approved these values, if it already has
 * @param reasons why the values are published although these required checks could not run
 */
public record PublishRequest(
        String digest,
        @Nullable List<WaiverRequest> waivers,
        @Nullable LocalDate approvedOn,
        @Nullable String note,
        @Nullable List<ReasonRequest> reasons) {

    /** Who gives the reason comes from the token. */
    public record ReasonRequest(String name, String reason) {}

    /** A reason for any other check is refused, since it would record a decision about nothing. */
    List<UnrunReason> checkedReasons(List<Diagnostic> diagnostics, String engineer) {
        List<String> unrun = UnrunCheck.among(diagnostics, List.of()).stream()
                .map(each -> each.check().name())
                .toList();
        Map<String, UnrunReason> checked = new LinkedHashMap<>();
        for (ReasonRequest given : Objects.requireNonNullElse(reasons, List.<ReasonRequest>of())) {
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

    @Nullable
    String checkedNote() {
        return note == null || note.isBlank() ? null : Reasons.require("note", note);
    }

    @Nullable
    LocalDate checkedApproval() {
        if (approvedOn != null) {
            FiveYearClock.requirePast(approvedOn, Instant.now());
        }
        return approvedOn;
    }
}
