package org.gradewatch.reporting.reports;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.CheckWaiver;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reporting.programs.Superseded;
import org.gradewatch.reporting.programs.TodaysRules;
import org.gradewatch.reporting.sampling.plans.PlansOfSample;
import org.gradewatch.reporting.signoffs.SignOffWords;
import org.gradewatch.reporting.years.YearsClient;
import org.gradewatch.reports.monitoring.Findings;
import org.gradewatch.reports.monitoring.Findings.Happening;
import org.gradewatch.reports.monitoring.MonitoringReport;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Gathers what the report of a verdict prints, from the monitoring service. */
@Singleton
class MonitoringReports {
    private final Clients clients;

    MonitoringReports(Clients clients) {
        this.clients = clients;
    }

    Response respond(String name, String sample, ReportRequest request) {
        ProgramsClient programs = clients.of(ProgramsClient.class);
        StressUnit unit = request.unit();
        Verdict verdict = programs.verdict(name, sample);
        ProgramView program = programs.get(name, 0);
        HistoryExcerpt history = HistoryExcerpt.around(verdict, name, programs);
        Map<String, String> facts = facts(program, verdict, unit);
        history.extent().ifPresent(extent -> facts.put("History shown", extent));
        List<String> warnings = warnings(verdict);
        Superseded.warning(program, verdict).ifPresent(warnings::add);
        TodaysRules.about(verdict, () -> programs.recomputeVerdict(name, sample))
                .ifPresent(notice -> warnings.add(inWords(notice, unit)));
        CodedMills coded = CodedMills.of(
                verdict.comparison(),
                new MillMatcher(
                        ListQuery.all(query -> clients.of(MillsClient.class).list(query, null))));
        warnings.addAll(coded.warnings());
        var findings = new Findings(
                facts,
                warnings,
                coded.comparison(),
                true,
                programs.trendUpTo(name, sample).items(),
                history.entries().stream().map(entry -> happening(entry, unit)).toList(),
                program.byAdviceAlone() ? null : clients.of(YearsClient.class).timeline(name, sample),
                PlansOfSample.require(clients, sample, program.cell()));
        return request.respond(MonitoringReport.of(findings, unit), name + "-" + sample);
    }

    private static String inWords(TodaysRules notice, StressUnit unit) {
        return Stream.of(
                        Stream.of(notice.headline()),
                        notice.differences().stream().map(difference -> difference.text(unit)),
                        notice.ruleChanges().stream()
                                .map(rule -> "Changed in release " + rule.since() + ": " + rule.message()))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    /** A response is to be documented (15.2), so its words are printed in full. */
    private static Happening happening(HistoryEntry entry, StressUnit unit) {
        var response = entry.response();
        String summary = entry.said().text(unit)
                + (response == null
                        ? ""
                        : " Cause: “" + response.cause() + "” Response: “" + response.response() + "”");
        return new Happening(
                entry.number(), entry.at(), Formats.key(entry.stage()), summary, entry.by(), entry.reason());
    }

    private static Map<String, String> facts(ProgramView program, Verdict verdict, StressUnit unit) {
        Stage before = verdict.stageBefore();
        Stage after = verdict.stageAfter();

        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Program", program.name());
        facts.put("New sample", verdict.sample() + ", judged on " + Formats.date(verdict.judgedAt()));
        facts.put("Baseline", verdict.study() + ", version " + verdict.version());
        verdict.values().stream()
                .flatMap(value -> Stream.ofNullable(value.approvedOn()))
                .findFirst()
                .ifPresent(day ->
                        facts.put("Watched against", "The values approved on " + Formats.date(day) + ", where marked"));
        facts.put(
                "Outcome",
                before == after
                        ? "Stayed in " + after.label()
                        : "Moved from " + before.label() + " to " + after.label());
        facts.put(
                "The program today",
                (program.retired() ? "Last on version " : "Watching version ") + program.version() + " of "
                        + program.study() + ". " + program.statusSaid().text(unit) + " " + program.nextStep());
        facts.put("Sign-off", signOffs(program));
        facts.put("Five-year cycle", cycle(program.clock(), unit));
        return facts;
    }

    private static String cycle(ProgramView.@Nullable Cycle clock, StressUnit unit) {
        if (clock == null) {
            return "It stopped when the program was retired.";
        }
        Message note = clock.noteWording();
        return "From " + Formats.date(clock.runsFrom()) + " to " + Formats.date(clock.dueOn()) + "."
                + (note == null ? "" : " " + note.text(unit));
    }

    /** Of the version that the program watches today, and of each result that settled Stage 2 or 3. */
    private static String signOffs(ProgramView program) {
        var text = new StringBuilder(
                "Version " + program.version() + " is " + SignOffWords.of(program.versionSignOffs()) + ".");
        for (var kind : List.of(SignOffSubject.Kind.EVALUATION, SignOffSubject.Kind.REASSESSMENT)) {
            List<Assessment> results = program.results(kind);
            for (int i = 0; i < results.size(); i++) {
                if (results.get(i).settled()) {
                    text.append(" " + Formats.words(kind) + " " + (i + 1) + " is "
                            + SignOffWords.of(results.get(i).signOffs()) + ".");
                }
            }
        }
        return text.toString();
    }

    private static List<String> warnings(Verdict verdict) {
        List<String> warnings = new ArrayList<>();
        if (verdict.untested() != null) {
            warnings.add(verdict.untested().explanation());
        }
        if (!verdict.sound() && !verdict.byAdviceAlone()) {
            warnings.add(
                    "This sample failed a required check when judged: it could raise or confirm a shift, but clear one only"
                            + " by a waiver. The diagnostics say why.");
        }
        for (CheckWaiver waiver : verdict.waivers()) {
            warnings.add(waiver.waivedBy() + " waived the check “" + Labels.ofCheck(waiver.name()) + "”: "
                    + waiver.reason());
        }
        if (verdict.affected()) {
            warnings.add("Specimens of this verdict that have been voided, restored or corrected since: "
                    + verdict.affectedBy().size() + ". The verdict is shown as it was given.");
        }
        return warnings;
    }
}
