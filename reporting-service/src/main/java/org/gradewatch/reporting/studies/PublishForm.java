package org.gradewatch.reporting.studies;

import java.util.List;
import java.util.Objects;
import org.gradewatch.api.WaiverRequest;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.PublishRequest.ReasonRequest;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.working.Diagnostic;

/** What stands between a draft and a version. */
public record PublishForm(StudyView study) {

    public List<String> unclosedSamples() {
        return study.inputs().stream()
                .filter(input -> input.state() != SampleState.CLOSED)
                .map(SampleStatus::sample)
                .toList();
    }

    public int nextVersion() {
        return Objects.requireNonNullElse(study.latestVersion(), 0) + 1;
    }

    public List<ReasonField> waivers() {
        return diagnostics().stream()
                .filter(Diagnostic::blocks)
                .map(ReasonField::new)
                .toList();
    }

    public List<ReasonField> reasons() {
        return UnrunCheck.among(diagnostics(), List.of()).stream()
                .map(unrun -> new ReasonField(unrun.check()))
                .toList();
    }

    /** It names the draft that the page showed and the number that it offered, so that the API refuses if either has moved. */
    PublishRequest request(Form form) {
        String digest = form.required("digest");
        int version = form.whole("version").orElseGet(this::nextVersion);
        if (!digest.equals(study.digest()) || version != nextVersion()) {
            throw Problem.conflict(version < nextVersion() ? PublishRequest.taken(version) : PublishRequest.CHANGED);
        }
        return new PublishRequest(
                digest,
                waivers().stream()
                        .map(box -> new WaiverRequest(box.check().name(), box.reasonIn(form)))
                        .toList(),
                form.date("approved_on").orElse(null),
                form.text("note").orElse(null),
                reasons().stream()
                        .map(box -> new ReasonRequest(box.check().name(), box.reasonIn(form)))
                        .toList(),
                version);
    }

    private List<Diagnostic> diagnostics() {
        DerivationResult draft = study.draft();
        return draft == null ? List.of() : draft.diagnostics();
    }
}
