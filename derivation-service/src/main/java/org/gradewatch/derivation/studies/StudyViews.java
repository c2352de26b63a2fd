package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.derivation.studies.Drafts.Derived;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.d1990.DerivationResult;
import org.jspecify.annotations.Nullable;

/** Puts a study's definition, its samples' states and its draft together. */
@Singleton
class StudyViews {
    private final Studies studies;
    private final Drafts drafts;
    private final Archive archive;
    private final Jobs jobs;

    StudyViews(Studies studies, Drafts drafts, Archive archive, Jobs jobs) {
        this.studies = studies;
        this.drafts = drafts;
        this.archive = archive;
        this.jobs = jobs;
    }

    @Transactional
    StudyView withDraft(String name) {
        Snapshot now = studies.snapshot(name);
        Optional<Derived> derived = drafts.findWithResult(name);
        return view(
                name,
                now,
                derived.map(Derived::draft),
                derived.map(Derived::result).orElse(null));
    }

    @Transactional
    StudyView withoutDraft(String name) {
        return view(name, studies.snapshot(name), drafts.find(name), null);
    }

    private StudyView view(String name, Snapshot now, Optional<Draft> draft, @Nullable DerivationResult result) {
        boolean current = draft.filter(found -> drafts.isCurrent(found, now)).isPresent();
        String problem = current ? null : archive.refusal(now.held()).orElse(null);
        // Nothing else asks for a draft after an upgrade, or for specimens that arrived while the study was being made.
        if (!current && problem == null && !jobs.isPending(DraftJob.KIND, name)) {
            jobs.request(DraftJob.KIND, name);
        }
        return new StudyView(
                name,
                now.inputs().sampleNames(),
                now.inputs().settings(),
                now.statuses(),
                current && !now.awaitsSpecimens(),
                draft.map(Draft::specimenCount).orElse(0),
                draft.map(Draft::digest).orElse(null),
                draft.map(Draft::derivedAt).orElse(null),
                drafts.latestVersion(name).orElse(null),
                problem,
                result);
    }
}
