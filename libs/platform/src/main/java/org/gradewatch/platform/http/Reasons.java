package org.gradewatch.platform.http;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.UnrunReason;
import org.jspecify.annotations.Nullable;

/** The reasons that engineers give for what they do, which are kept for good. */
public final class Reasons {
    private static final int LONGEST = 2000;

    private Reasons() {}

    public static String require(String field, @Nullable String reason) {
        if (reason == null || reason.isBlank() || reason.length() > LONGEST || reason.indexOf('\0') >= 0) {
            throw Problem.invalid(field, "Give the " + field + " in words, up to " + LONGEST + " characters.");
        }
        return reason.strip();
    }

    public static @Nullable String optional(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : require(field, text);
    }

    /** A reason for any other check is refused, since it would record a decision about nothing. */
    public static List<UnrunReason> forUnrun(
            @Nullable List<PublishRequest.ReasonRequest> reasons, List<UnrunCheck> checks, String by) {
        List<String> unrun = checks.stream().map(each -> each.check().name()).toList();
        Map<String, UnrunReason> checked = new LinkedHashMap<>();
        for (var given : Objects.requireNonNullElse(reasons, List.<PublishRequest.ReasonRequest>of())) {
            if (!unrun.contains(given.name())) {
                throw Problem.invalid(
                        "reasons",
                        "\"" + given.name() + "\" is not a required check that could not run; "
                                + (unrun.isEmpty() ? "there is none." : "those are " + String.join(", ", unrun) + "."));
            }
            if (checked.put(given.name(), new UnrunReason(given.name(), require("reason", given.reason()), by))
                    != null) {
                throw Problem.invalid("reasons", given.name() + " is given two reasons.");
            }
        }
        return List.copyOf(checked.values());
    }
}
