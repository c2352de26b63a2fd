package org.gradewatch.monitoring.programs.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.comparison.Advice;
import org.gradewatch.standards.d1990.comparison.EarlyWarning;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/** ProgramPhrases the alerts that move no stage. */
public final class SideAlerts {
    private static final String ONLY_ADVICE =
            " This is advice: it is no part of the standard's test and moves no stage.";

    private record Warning(
            Property property,
            String kind,
            @Nullable Double pValue,
            String message,
            @Nullable Message wording) implements Worded {}

    private SideAlerts() {}

    public static String earlyWarningId(Program program, String sample) {
        return AlertRaised.idFor(AlertType.EARLY_WARNING, program.name(), sample);
    }

    public static Optional<AlertRaised> earlyWarning(
            Program program, String sample, List<EarlyWarning> results, Instant now) {
        List<EarlyWarning> warnings =
                results.stream().filter(EarlyWarning::warns).toList();
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new AlertRaised(
                earlyWarningId(program, sample),
                AlertType.EARLY_WARNING,
                program.name(),
                program.study(),
                sample,
                program.subject(),
                "Early warning for "
                        + ProgramPhrases.properties(
                                warnings.stream().map(EarlyWarning::property).toList()),
                Message.of(
                        "Sample {} is still open. {}{}",
                        sample,
                        Message.joined(
                                " ", warnings.stream().map(EarlyWarning::said).toList()),
                        ONLY_ADVICE),
                ProgramAlerts.clause("14.2.2"),
                "Finish the sample, which alone gives the verdict. Meanwhile check the rig and where the wood came from.",
                Json.tree(Map.of("version", program.pinned().version(), "early_warnings", warnings)),
                now));
    }

    /** One alert for all that the verdict missed. Advice on a property that it found low would be no news. */
    public static Optional<AlertRaised> advisory(
            Program program, String sample, List<PropertyResult> results, List<Trend> trends, Instant now) {
        List<Warning> warnings = new ArrayList<>();
        for (PropertyResult result :
                results.stream().filter(one -> !one.actionLevelReached()).toList()) {
            result.advice().stream()
                    .filter(Advice::warns)
                    .forEach(advice -> warnings.add(new Warning(
                            result.property(),
                            Json.tree(advice.kind()).asText(),
                            advice.pValue(),
                            advice.message(),
                            advice.wording())));
            trends.stream()
                    .filter(trend -> trend.property() == result.property())
                    .forEach(trend -> warnings.add(
                            new Warning(trend.property(), "trend", trend.pValue(), trend.message(), null)));
        }
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        String properties = ProgramPhrases.properties(
                warnings.stream().map(Warning::property).distinct().toList());
        return Optional.of(new AlertRaised(
                AlertRaised.idFor(AlertType.ADVISORY, program.name(), sample),
                AlertType.ADVISORY,
                program.name(),
                program.study(),
                sample,
                program.subject(),
                "Advice on " + properties,
                Message.of(
                        "In sample {} the action level was not reached for {}, but other checks warn. {}{}",
                        sample,
                        properties,
                        Message.joined(" ", warnings.stream().map(Warning::said).toList()),
                        ONLY_ADVICE),
                ProgramAlerts.clause("X11.2.7.1"),
                "Look at the verdict's plots and mills. Such warnings also come by chance; if this one seems real, start an evaluation.",
                Json.tree(Map.of("version", program.pinned().version(), "advice", warnings)),
                now));
    }

    /** For where no {@link #advisory} tells of it: in an evaluation, or a sample with no controlling piece. */
    public static Optional<AlertRaised> otherSpeciesLow(
            Program program, List<String> samples, List<Diagnostic> checks, Instant now) {
        return checks.stream()
                .filter(check -> check.name().equals("other_species") && check.blocks())
                .findFirst()
                .map(check -> new AlertRaised(
                        AlertRaised.idFor(AlertType.ADVISORY, program.name(), check.name(), String.join(" ", samples)),
                        AlertType.ADVISORY,
                        program.name(),
                        program.study(),
                        samples.size() == 1 ? samples.get(0) : null,
                        program.subject(),
                        "Another species of the group is low",
                        Message.of(
                                "In {}, a species that does not control the design values is low. {} This moves no stage, but without a waiver the pieces clear no shift.",
                                ProgramPhrases.samples(samples),
                                check.said()),
                        ProgramAlerts.clause(check.clause()),
                        "Test more of that species. If it has weakened, start an evaluation: it may now control the group's values.",
                        Json.tree(Map.of(
                                "version",
                                program.pinned().version(),
                                "advice",
                                List.of(Map.of("kind", check.name(), "message", check.message())))),
                        now));
    }

    /** The amendments are of one sample. */
    public static AlertRaised inputsVoided(Program program, List<Amendment> voids, Instant now) {
        Amendment first = voids.get(0);
        List<String> ids = voids.stream().map(Amendment::specimenId).toList();
        return new AlertRaised(
                AlertRaised.idFor(AlertType.INPUTS_VOIDED, program.name(), first.sample(), first.cause()),
                AlertType.INPUTS_VOIDED,
                program.name(),
                program.study(),
                first.sample(),
                program.subject(),
                first.voids() ? "A verdict rests on a voided specimen" : "A verdict leaves out a specimen that counts",
                first.told()
                        + (ids.size() == 1 ? "" : " Also changed: " + Omissions.named(ids.subList(1, ids.size())) + ".")
                        + " The results reached before this are unchanged, and marked as affected.",
                ProgramAlerts.clause("14.1"),
                "Check whether the affected results still stand. If in doubt, test another sample or start an evaluation.",
                Json.tree(Map.of("voided_count", ids.size())),
                now);
    }

    /** A program that cannot judge would otherwise stay silent for years. */
    public static AlertRaised cannotJudge(Program program, String fault, Instant now) {
        return cannotJudge(program, fault, fault, ProgramStanding.SET_UP_AGAIN, now);
    }

    /** Once, however many samples the series closes. */
    public static AlertRaised seriesMisfit(Program program, String cause, String nextStep, Instant now) {
        return cannotJudge(program, cause, cause, nextStep, now);
    }

    /** Once for {@code what}, though the counts in the refusal rise while a sample is open. */
    public static AlertRaised tooLarge(Program program, String what, String refusal, Instant now) {
        return cannotJudge(program, what, what + " " + refusal, StalledWork.NEXT_STEP, now);
    }

    static AlertRaised cannotJudge(Program program, String cause, String fault, String nextStep, Instant now) {
        return new AlertRaised(
                AlertRaised.idFor(AlertType.INCONCLUSIVE, program.name(), "cannot judge", cause),
                AlertType.INCONCLUSIVE,
                program.name(),
                program.study(),
                null,
                program.subject(),
                "The program cannot judge samples",
                fault,
                ProgramAlerts.clause("14.2"),
                nextStep,
                null,
                now);
    }
}
