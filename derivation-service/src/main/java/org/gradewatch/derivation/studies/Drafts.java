package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Packed;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Working;

/** Stores each study's latest derivation. */
@Singleton
public class Drafts {
    private static final String HEAD = "digest, inputs, specimen_count, software_version, derived_at";

    private final Sql sql;
    private final Clock clock;
    private final String softwareVersion;

    /** A draft and its values, read in one statement so that they belong together. */
    public record Derived(Draft draft, DerivationResult result) {}

    Drafts(Sql sql, @ConfigProperty(name = "quarkus.application.version") String softwareVersion, Clock clock) {
        this.clock = clock;
        this.sql = sql;
        this.softwareVersion = softwareVersion;
    }

    public String softwareVersion() {
        return softwareVersion;
    }

    /** A draft that another release derived is derived again. */
    public boolean isCurrent(Draft draft, Snapshot now) {
        return draft.digest().equals(now.digest()) && draft.softwareVersion().equals(softwareVersion);
    }

    Optional<Draft> find(String study) {
        return sql.first("select " + HEAD + " from study_draft where study = ?", Drafts::draft, study);
    }

    public Optional<Derived> findWithResult(String study) {
        return sql.first(
                "select " + HEAD + ", result from study_draft where study = ?",
                row -> new Derived(draft(row), unpacked(row, "result", DerivationResult.class)),
                study);
    }

    Working working(String study) {
        return sql.first(
                        "select working from study_draft where study = ?",
                        row -> unpacked(row, "working", Working.class),
                        study)
                .orElseThrow(() -> notYet(study));
    }

    Plots plots(String study) {
        return sql.first(
                        "select plots from study_draft where study = ?",
                        row -> unpacked(row, "plots", Plots.class),
                        study)
                .orElseThrow(() -> notYet(study));
    }

    void save(String study, Snapshot from, DerivationResult result, Working working, Plots plots) {
        sql.update(
                """
                insert into study_draft
                  (study, digest, inputs, specimen_count, software_version, derived_at, result, working, plots)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (study) do update set
                  (digest, inputs, specimen_count, software_version, derived_at, result, working, plots) =
                  (excluded.digest, excluded.inputs, excluded.specimen_count, excluded.software_version,
                   excluded.derived_at, excluded.result, excluded.working, excluded.plots)""",
                study,
                from.digest(),
                Json.text(from.inputs()),
                result.specimenCount(),
                softwareVersion,
                clock.instant(),
                packed(result),
                packed(working),
                packed(plots));
    }

    Optional<Integer> latestVersion(String study) {
        return sql.first(
                "select version from study_version where study = ? order by version desc limit 1",
                row -> row.integer("version"),
                study);
    }

    public static byte[] packed(Object value) {
        return Packed.pack(Json.bytes(value));
    }

    public static <T> T unpacked(Row row, String column, Class<T> type) {
        return Json.read(Packed.unpack(row.bytes(column)), type);
    }

    private static Draft draft(Row row) {
        return new Draft(
                row.text("digest"),
                row.json("inputs", StudyInputs.class),
                row.integer("specimen_count"),
                row.text("software_version"),
                row.instant("derived_at"));
    }

    private static Problem notYet(String study) {
        return Problem.conflict("The study " + study + " has no draft yet. Try again in a moment.");
    }
}
