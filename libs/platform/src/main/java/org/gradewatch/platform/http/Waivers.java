package org.gradewatch.platform.http;

import java.util.List;
import org.gradewatch.api.WaiverRequest;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** Applies the waivers of a request. */
public final class Waivers {
    private Waivers() {}

    public static List<Waiver> signed(@Nullable List<WaiverRequest> requests, String by) {
        return requests == null
                ? List.of()
                : requests.stream()
                        .map(request -> new Waiver(request.name(), Reasons.require("reason", request.reason()), by))
                        .toList();
    }

    /** The diagnostics with the waivers applied, or a 409 that names the failures left. */
    public static List<Diagnostic> requireNoneFailed(List<Waiver> waivers, List<Diagnostic> diagnostics) {
        List<Diagnostic> applied = Waiver.apply(waivers, diagnostics);
        List<String> failed = applied.stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::name)
                .toList();
        if (!failed.isEmpty()) {
            throw Problem.conflict("Mend these failed diagnostics, or waive each with a reason: "
                            + String.join(", ", failed) + ".")
                    .with("failed_diagnostics", failed);
        }
        return applied;
    }
}
