package org.gradewatch.monitoring.programs.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.standards.d1990.comparison.OneSampleResult;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Message;

/** The alert of a cell that is watched by advice alone. */
public final class AdviceAlerts {
    private AdviceAlerts() {}

    /** Empty for a Wilcoxon verdict, and where the advice ran and does not warn. */
    public static Optional<AlertRaised> of(Program program, Verdict verdict) {
        List<OneSampleResult> results = verdict.oneSample();
        if (results == null) {
            return Optional.empty();
        }
        List<Property> warned = OneSampleResult.warnedOf(results);
        if (warned.isEmpty()
                && results.stream().anyMatch(result -> result.advice().pValue() != null)) {
            return Optional.empty();
        }
        AlertType type = warned.isEmpty() ? AlertType.INCONCLUSIVE : AlertType.ADVISORY;
        Message found = warned.isEmpty()
                ? Message.plain("Its pieces allow no such check.")
                : Message.joined(
                        " ",
                        results.stream()
                                .filter(result -> result.advice().warns())
                                .map(result -> Message.of(
                                        "{}, against the {} value: {}",
                                        result.species(),
                                        result.designValue().source(),
                                        result.advice().said()))
                                .toList());
        return Optional.of(new AlertRaised(
                AlertRaised.idFor(type, program.name(), verdict.sample()),
                type,
                program.name(),
                program.study(),
                verdict.sample(),
                program.subject(),
                warned.isEmpty() ? "No advice could be given" : "Advice on " + ProgramPhrases.properties(warned),
                Message.of(
                        "Sample {} was held against the design values alone, with no Wilcoxon test. {}",
                        verdict.sample(),
                        found),
                ProgramAlerts.clause("X11.2.7.1"),
                "No stage moves by itself. Test another sample, or start an evaluation.",
                Json.tree(Map.of("version", verdict.version())),
                verdict.judgedAt()));
    }
}
