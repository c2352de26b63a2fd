package org.gradewatch.derivation.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.gradewatch.api.Page;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.events.Json;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.repeats.Precondition;
import org.jspecify.annotations.Nullable;

/** Keeps the studies' definitions. */
@Singleton
public class Studies implements PanacheRepositoryBase<Study, String> {
    private final Sql sql;
    private final Jobs jobs;
    private final Clock clock;
    private final Precondition precondition;
    private final HeldSamples samples;
    private final AuditTrail trail;

    Studies(Sql sql, Jobs jobs, Clock clock, Precondition precondition, HeldSamples samples, AuditTrail trail) {
        this.trail = trail;
        this.sql = sql;
        this.jobs = jobs;
        this.clock = clock;
        this.precondition = precondition;
        this.samples = samples;
    }

    /** Answers whether the study is new. */
    @Transactional
    boolean put(String name, StudyDefinition definition, String by) {
        lock(Names.require("study", name));
        Study found = findById(name);
        precondition.check("The study " + name, found == null ? null : found::definition);
        StudyDefinition before = found == null ? null : found.definition();
        Study study = found != null ? found : new Study();
        study.name = name;
        study.samples.retainAll(definition.samples());
        study.samples.addAll(definition.samples());
        study.settingsJson = Json.text(definition.settings());
        study.changedBy = by;
        study.changedAt = clock.instant();
        persistAndFlush(study);
        trail.recordIfChanged(by, Change.saved("study", before, study.definition(), "studies", name));
        jobs.request(DraftJob.KIND, name);
        return found == null;
    }

    /** Keeps the study from being changed or published until the transaction ends. */
    public void lock(String name) {
        sql.lock("study " + Names.require("study", name));
    }

    @Transactional
    public Snapshot snapshot(String name) {
        Study study = findByIdOptional(Names.require("study", name)).orElseThrow(() -> unknown(name));
        return Snapshot.of(study.definition(), samples);
    }

    public void requireKnown(String name) {
        if (!exists(name)) {
            throw unknown(name);
        }
    }

    boolean exists(String name) {
        return sql.number("select count(*) from study where name = ?", Names.require("study", name)) > 0;
    }

    Page<String> names(ListQuery query, @Nullable Boolean published) {
        return Listing.byName("""
                select name, specimen_count, derived_at,
                  (select max(version) from study_version where study = name) as latest_version
                from study left join study_draft on study = name""", "name")
                .where("(latest_version is not null) = ?", published)
                .searching("(select string_agg(sample, ' ') from study_sample where study = name)")
                .sortable("name", "name")
                .sortable("specimen_count", "specimen_count")
                .sortable("derived_at", "derived_at")
                .sortable("latest_version", "latest_version")
                .page(sql, query, row -> row.text("name"));
    }

    private static Problem unknown(String name) {
        return Problem.notFound("There is no study " + name + ".");
    }
}
