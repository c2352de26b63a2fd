package org.gradewatch.derivation.versions;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.derivation.studies.Drafts;
import org.gradewatch.derivation.versions.StoredVersion.StudyAndNumber;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Working;

/** Stores the published versions. The database refuses any change to one. */
@Singleton
class Versions implements PanacheRepositoryBase<StoredVersion, StudyAndNumber> {
    private final Sql sql;

    Versions(Sql sql) {
        this.sql = sql;
    }

    /** The number is as the user typed it. */
    @Transactional
    Version require(String study, String number) {
        Names.require("study", study);
        int parsed = number.matches("[0-9]{1,9}") ? Integer.parseInt(number) : 0;
        return findByIdOptional(new StudyAndNumber(study, parsed))
                .map(StoredVersion::read)
                .orElseThrow(() -> Problem.notFound("The study " + study + " has no version " + number + "."));
    }

    @Transactional
    Page<Version> page(String study, ListQuery query) {
        return Listing.oldestFirst("""
                select study, version, specimen_count, note, approved_on, published_by, published_at
                from study_version""", "version")
                .where("study = ?", study)
                .searching("version", "published_by", "note")
                .sortable("version", "version")
                .sortable("specimen_count", "specimen_count")
                .sortable("published_by", "published_by")
                .sortable("published_at", "published_at")
                .sortable("approved_on", "approved_on")
                .page(sql, query, row -> row.text("version"))
                .map(number -> require(study, number));
    }

    @Transactional
    List<Version> all(String study) {
        return list("id.study = ?1 order by id.version", study).stream()
                .map(StoredVersion::read)
                .toList();
    }

    @Transactional
    List<Version> latestOfEachStudy() {
        return list("""
                from StoredVersion v where v.id.version =
                  (select max(w.id.version) from StoredVersion w where w.id.study = v.id.study)""").stream().map(StoredVersion::read).toList();
    }

    @Transactional
    long published() {
        return count();
    }

    int nextNumber(String study) {
        return (int) sql.number("select coalesce(max(version), 0) + 1 from study_version where study = ?", study);
    }

    /** Those with the sample in a version, or in their definition and so perhaps in one being published now. */
    List<String> studiesUsing(String sample) {
        return sql.list(
                "select study from study_version_sample where sample = ? union select study from study_sample where sample = ?",
                row -> row.text("study"),
                sample,
                sample);
    }

    /** Takes the working and plots of the draft. Answers false if the draft has moved on meanwhile. */
    boolean add(Version version, DerivationResult result) {
        int added = sql.update(
                """
                insert into study_version (study, version, digest, inputs, specimen_count, software_version, waivers,
                  reasons, note, approved_on, published_by, published_at, result, working, plots)
                select study, ?, digest, inputs, specimen_count, software_version, ?, ?, ?, ?::date, ?, ?, ?, working, plots
                from study_draft where study = ? and digest = ? and software_version = ?""",
                version.number(),
                Json.text(version.waivers()),
                Json.text(version.reasons()),
                version.note(),
                version.approvedOn(),
                version.publishedBy(),
                version.publishedAt(),
                Drafts.packed(result),
                version.study(),
                version.digest(),
                version.softwareVersion());
        if (added == 1) {
            sql.update(
                    "insert into study_version_sample (study, version, sample) select ?, ?, unnest(?::text[])",
                    version.study(),
                    version.number(),
                    version.inputs().sampleNames().toArray(String[]::new));
        }
        return added == 1;
    }

    /** Answers whether this is the first that the version hears of the amendment. */
    boolean noteVoid(Version version, Amendment voided) {
        return sql.update(
                        "insert into study_version_void (study, version, sample, specimen_id, sequence) values (?, ?, ?, ?, ?) on conflict do nothing",
                        version.study(),
                        version.number(),
                        voided.sample(),
                        voided.specimenId(),
                        voided.turn())
                == 1;
    }

    DerivationResult result(Version version) {
        return packed(version, "result", DerivationResult.class);
    }

    Working working(Version version) {
        return packed(version, "working", Working.class);
    }

    Plots plots(Version version) {
        return packed(version, "plots", Plots.class);
    }

    private <T> T packed(Version version, String column, Class<T> type) {
        return sql.first(
                        "select " + column + " from study_version where study = ? and version = ?",
                        row -> Drafts.unpacked(row, column, type),
                        version.study(),
                        version.number())
                .orElseThrow();
    }
}
