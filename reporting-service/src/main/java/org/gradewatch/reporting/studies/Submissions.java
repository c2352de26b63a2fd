package org.gradewatch.reporting.studies;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.events.Amendment;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.reports.ReportRequest;
import org.gradewatch.reporting.signoffs.SignOffWords;
import org.gradewatch.reports.submission.Submission;
import org.gradewatch.reports.submission.Submission.Fact;
import org.gradewatch.reports.submission.SubmissionReport;
import org.gradewatch.reports.templates.Formats;

/** Makes the report of a draft or a version, for its route and for its page. */
@Singleton
class Submissions {
    private final StudiesClient studies;

    Submissions(Clients clients) {
        this.studies = clients.of(StudiesClient.class);
    }

    /** Values, working and plots come in three answers, which must all be of the same pieces. */
    Response ofDraft(String name, ReportRequest request) {
        StudyView study = studies.get(name);
        String digest = settledDigest(study);
        Submission submission = gather(
                name + ", draft",
                ShownResult.of(study),
                List.of(
                        samples(study.inputs().stream()
                                .map(input -> sample(input.sample(), input.count(), input.state()))),
                        fingerprint(digest)),
                List.of("This is a draft. It has not been published, and follows its samples."));
        if (!settledDigest(studies.get(name)).equals(digest)) {
            throw changing();
        }
        return request.respond(SubmissionReport.of(submission, request.unit()), name + "-draft");
    }

    Response ofVersion(String name, int number, ReportRequest request) {
        VersionView version = studies.version(name, number);
        Submission submission = gather(
                name + ", version " + number,
                ShownResult.of(version),
                facts(version),
                Stream.of(unsigned(version), voided(version), ruleChanges(version))
                        .flatMap(Function.identity())
                        .toList());
        return request.respond(SubmissionReport.of(submission, request.unit()), name + "-v" + number);
    }

    private Submission gather(String subject, ShownResult shown, List<Fact> facts, List<String> warnings) {
        return new Submission(
                subject,
                facts,
                warnings,
                shown.waivers(),
                shown.reasons(),
                Objects.requireNonNull(shown.result()),
                shown.working(studies, null, null, null),
                shown.distributions(studies));
    }

    private static String settledDigest(StudyView study) {
        if (study.problem() != null) {
            throw Problem.conflict(study.problem());
        }
        if (!study.upToDate() || study.digest() == null) {
            throw changing();
        }
        return study.digest();
    }

    private static Problem changing() {
        return Problem.conflict("The draft is changing, as pieces are arriving. Ask again in a moment.");
    }

    private static List<Fact> facts(VersionView version) {
        var facts = new ArrayList<Fact>();
        facts.add(samples(
                version.samples().stream().map(input -> sample(input.sample(), input.count(), SampleState.CLOSED))));
        facts.add(new Fact(
                "Published",
                Formats.date(version.publishedAt()) + " by " + version.publishedBy() + ", with Gradewatch "
                        + version.softwareVersion()));
        facts.add(new Fact("Sign-off", "This version is " + SignOffWords.of(version.signOffs()) + "."));
        if (version.approvedOn() != null) {
            facts.add(new Fact("Approval recorded as of", Formats.date(version.approvedOn())));
        }
        if (version.note() != null) {
            facts.add(new Fact("Note", version.note()));
        }
        facts.add(fingerprint(version.digest()));
        return facts;
    }

    private static Stream<String> unsigned(VersionView version) {
        return version.signOffs().isEmpty()
                ? Stream.of("This version is not signed off: no second person has approved it.")
                : Stream.empty();
    }

    private static Fact fingerprint(String digest) {
        return new Fact("Fingerprint of the inputs", digest);
    }

    private static Fact samples(Stream<String> samples) {
        return new Fact("Samples", samples.collect(Collectors.joining(", ")));
    }

    private static String sample(String name, int pieces, SampleState state) {
        return name + " (" + pieces + " pieces" + (state == SampleState.CLOSED ? "" : ", " + Formats.key(state)) + ")";
    }

    private static Stream<String> ruleChanges(VersionView version) {
        if (version.rulesNotChecked() != null) {
            return Stream.of(
                    "Rules have been corrected since this version was published, and it could not be checked against them. "
                            + version.rulesNotChecked());
        }
        return Stream.ofNullable(version.ruleChanges())
                .flatMap(List::stream)
                .map(change -> "A rule corrected in Gradewatch " + change.since()
                        + " gives these pieces another result (" + change.clause() + "). " + change.message());
    }

    private static Stream<String> voided(VersionView version) {
        String pieces = version.voidedSince().stream().map(Amendment::told).collect(Collectors.joining(" "));
        return pieces.isEmpty()
                ? Stream.empty()
                : Stream.of("Pieces of this version have changed since it was published. " + pieces);
    }
}
