package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.deletions.Deletions;
import org.gradewatch.platform.repeats.Precondition;

/** Deletes a study that was never published. Its samples stay, and its name is free again. */
@Singleton
class StudyDeletion {
    private final Studies studies;
    private final Drafts drafts;
    private final Deletions deletions;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Sql sql;

    StudyDeletion(
            Studies studies, Drafts drafts, Deletions deletions, Precondition precondition, AuditTrail trail, Sql sql) {
        this.studies = studies;
        this.drafts = drafts;
        this.deletions = deletions;
        this.precondition = precondition;
        this.trail = trail;
        this.sql = sql;
    }

    void delete(String name, String reason) {
        deletions.delete(DeletionStep.Thing.STUDY, name, () -> check(name), () -> remove(name, reason));
    }

    private Map<String, Integer> check(String name) {
        studies.lock(name);
        studies.requireKnown(name);
        precondition.check("The study " + name, studies.findById(name)::definition);
        drafts.latestVersion(name).ifPresent(version -> {
            throw Deletions.inUse(DeletionStep.Thing.STUDY, name, List.of("its published version " + version));
        });
        return Map.of();
    }

    private void remove(String name, String reason) {
        Study study = studies.findById(name);
        trail.record(Change.of("study.deleted", "studies", name).because(reason).from(study.definition()));
        // Waits for a draft that is being stored.
        sql.list("select name from study where name = ? for update", row -> row.text("name"), name);
        sql.update("delete from study_draft where study = ?", name);
        studies.delete(study);
    }
}
