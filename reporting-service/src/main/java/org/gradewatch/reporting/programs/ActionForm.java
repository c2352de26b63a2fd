package org.gradewatch.reporting.programs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.stages.GradeSize;

/** What an engineer can do to a program on its pages, the usual steps first. */
public enum ActionForm {
    WAIVE(
            "Waive failed checks",
            "The latest result cannot be relied on. Waiving every failed check lets it count: it then clears a shift, or in Stage 3 moves the program to the new version."),
    ACCEPT_SHORTFALL(
            "Accept the shortfall",
            "The new pieces are not significantly low, but support less than is published. Accepting that as within range (D1990 15.4) passes the evaluation."),
    SUBMIT_SAMPLE("Submit a sample", "The program judges the sample once it is closed, and only once."),
    SUBMIT_EVALUATION(
            "Submit samples for evaluation",
            "Between them, the samples must give each affected cell 360 pieces tested since the response, with MOR, MOE and the suspect properties. They are judged when all are closed."),
    RECORD_RESPONSE(
            "Record cause and response",
            "Say why the wood has weakened and what is being done, such as a changed grade rule, process or resource (D1990 15.2, 15.3). Do so before testing: only later pieces count."),
    PLAN_REASSESSMENT(
            "Plan the reassessment",
            "Needed only for a partial matrix, another study, or a version that is already published. Otherwise the next version from wholly new samples ends Stage 3 by itself."),
    TRY_ANOTHER_RESPONSE(
            "Try another response", "The program returns to Stage 2, where a new response is recorded and tested."),
    START_EVALUATION(
            "Start an evaluation",
            "The program goes to Stage 2 now, and agencies are told. It returns to monitoring only when an evaluation passes or the values are reassessed."),
    START_REASSESSMENT(
            "Go to reassessment",
            "The program goes to Stage 3 now, and agencies are told. The design values are then derived again from new samples."),
    PIN_VERSION(
            "Move to another version",
            "Later samples are judged against that version. Agencies are told, with the old values beside the new."),
    RECORD_APPROVAL(
            "Record an approval",
            "The next five-year cycle runs from the day the lumber authority approved the latest results (D1990 Note 20). If no verdict since the last approval has passed the required checks, the date is accepted and marked."),
    WITHDRAW_SAMPLE("Withdraw a sample", "The program stops waiting for a sample that it has not judged yet."),
    RETIRE(
            "Retire the program",
            "It leaves the home page, its clock stops, and it judges and alerts no more. Its verdicts and history stay. This cannot be undone.");

    private static final String ANY_SAMPLE = "any-sample-yet-to-come";

    private final String title;
    private final String explanation;

    /** An action as a page shows it. */
    public record Offer(String key, String title, String explanation, boolean usual) {}

    ActionForm(String title, String explanation) {
        this.title = title;
        this.explanation = explanation;
    }

    static ActionForm named(String key) {
        return Arrays.stream(values())
                .filter(action -> action.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("A program has no such action."));
    }

    static List<Offer> offeredBy(ProgramView program) {
        return Arrays.stream(values())
                .filter(action -> action.isAllowedBy(program))
                .map(action -> action.offer(program))
                .toList();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Offer offer(ProgramView program) {
        boolean usual = switch (this) {
            case SUBMIT_SAMPLE -> program.series() == null;
            case SUBMIT_EVALUATION -> true;
            case RECORD_RESPONSE -> program.response() == null;
            case PIN_VERSION -> program.newerVersion() != null;
            default -> false;
        };
        return new Offer(key(), title, explanation, usual);
    }

    Record request(Form form) {
        return switch (this) {
            case SUBMIT_SAMPLE ->
                new ProgramRequests.SampleSubmission(form.required("sample"), !form.checked("as_new"));
            case WITHDRAW_SAMPLE ->
                new ProgramRequests.SampleWithdrawal(form.required("sample"), form.required("reason"));
            case SUBMIT_EVALUATION -> new ProgramRequests.EvaluationSamples(form.all("samples"), null);
            case ACCEPT_SHORTFALL ->
                new ProgramRequests.ShortfallToAccept(form.all("samples"), form.required("reason"));
            case WAIVE ->
                new ProgramRequests.ChecksToWaive(form.all("checks"), form.all("samples"), form.required("reason"));
            case RECORD_APPROVAL ->
                new ProgramRequests.ApprovalDate(
                        form.date("approved_on")
                                .orElseThrow(() -> Problem.invalid("approved_on", "Give the day of the approval.")),
                        form.required("reason"));
            case RECORD_RESPONSE ->
                new ProgramRequests.CauseAndResponse(
                        form.required("cause"),
                        form.required("response"),
                        cells(form),
                        null,
                        form.text("correction").map(Boolean::valueOf).orElse(null));
            case PLAN_REASSESSMENT ->
                new ProgramRequests.MatrixToReassess(
                        form.required("study"),
                        form.whole("version").orElse(null),
                        cells(form),
                        form.required("reason"));
            case PIN_VERSION ->
                new ProgramRequests.VersionToPin(
                        form.required("study"),
                        form.whole("version")
                                .orElseThrow(() -> Problem.invalid("version", "Give the version's number.")),
                        form.required("reason"));
            case START_EVALUATION, START_REASSESSMENT, TRY_ANOTHER_RESPONSE, RETIRE ->
                new ProgramRequests.ActionReason(form.required("reason"));
        };
    }

    /** What the form's preview is of before anything is typed; nothing where all depends on that. */
    Optional<Record> usualRequest(ProgramView program) {
        String reason = "Preview";
        return Optional.ofNullable(
                switch (this) {
                    case SUBMIT_SAMPLE -> new ProgramRequests.SampleSubmission(ANY_SAMPLE, null);
                    case SUBMIT_EVALUATION -> new ProgramRequests.EvaluationSamples(List.of(ANY_SAMPLE), null);
                    case ACCEPT_SHORTFALL -> new ProgramRequests.ShortfallToAccept(null, reason);
                    case WAIVE -> new ProgramRequests.ChecksToWaive(program.waivableChecks(), null, reason);
                    case PIN_VERSION ->
                        program.newerVersion() == null
                                ? null
                                : new ProgramRequests.VersionToPin(
                                        null, program.newerVersion().version(), reason);
                    case PLAN_REASSESSMENT -> new ProgramRequests.MatrixToReassess(null, null, null, reason);
                    case START_EVALUATION, START_REASSESSMENT, TRY_ANOTHER_RESPONSE, RETIRE ->
                        new ProgramRequests.ActionReason(reason);
                    case RECORD_RESPONSE, RECORD_APPROVAL, WITHDRAW_SAMPLE -> null;
                });
    }

    /** The API names actions as its routes do. The program's page shows those that are allowed, so they are left off. */
    Problem inPlainWords(Problem refusal) {
        return refusal.member("allowed_actions").isEmpty()
                ? refusal
                : Problem.conflict(String.valueOf(refusal.getMessage())
                        .replaceFirst("^" + key() + " ", "“" + title + "” ")
                        .replaceFirst(" Allowed now: [a-z, -]*\\.$", ""));
    }

    private static List<GradeSize> cells(Form form) {
        return form.all("cells").stream().map(CellChoices::parse).toList();
    }

    private boolean isAllowedBy(ProgramView program) {
        return !program.retired()
                && switch (this) {
                    case SUBMIT_SAMPLE -> program.stage().isStageOne();
                    case RETIRE -> true;
                    default -> program.allowedActions().contains(key());
                };
    }
}
