package org.gradewatch.ingest.deletions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.ingest.series.AllSeries;
import org.gradewatch.ingest.series.Series;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.deletions.Deletions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@RolesAllowed(Roles.ENGINEER)
public class SourceDeletionResource {
    /** Those that hold a sample's pieces and what was made of them. */
    private static final List<String> TABLES = List.of(
            "specimen",
            "void",
            "amendment",
            "replacement",
            "numbered_file",
            "rejection",
            "correction_request",
            "sample_mill",
            "sample_mill_progress",
            "scored_run",
            "scored_progress",
            "sample");

    private final Samples samples;
    private final AllSeries allSeries;
    private final Deletions deletions;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Sql sql;

    /** What the audit trail keeps of a series. */
    private record DeletedSeries(SeriesPlan plan, Map<String, Integer> pieces) {}

    SourceDeletionResource(
            Samples samples,
            AllSeries allSeries,
            Deletions deletions,
            Precondition precondition,
            AuditTrail trail,
            Sql sql) {
        this.samples = samples;
        this.allSeries = allSeries;
        this.deletions = deletions;
        this.precondition = precondition;
        this.trail = trail;
        this.sql = sql;
    }

    @DELETE
    @Path("samples/{sample}")
    @Tag(name = "Samples")
    @Operation(operationId = "deleteSample", summary = "Delete a sample on which nothing rests, with its pieces")
    public void deleteSample(@PathParam("sample") String name, @QueryParam("reason") @Nullable String reason) {
        String why = Reasons.require("reason", reason);
        deletions.delete(DeletionStep.Thing.SAMPLE, name, () -> checkSample(name), () -> {
            trail.record(
                    Change.of("sample.deleted", "samples", name).because(why).from(samples.view(name)));
            remove(samples.require(name).sourceId());
        });
    }

    @DELETE
    @Path("series/{series}")
    @Tag(name = "Series")
    @Operation(
            operationId = "deleteSeries",
            summary = "Delete a series on which nothing rests, with all of its samples")
    public void deleteSeries(@PathParam("series") String name, @QueryParam("reason") @Nullable String reason) {
        String why = Reasons.require("reason", reason);
        deletions.delete(DeletionStep.Thing.SERIES, name, () -> checkSeries(name), () -> {
            Series series = allSeries.require(name);
            long source = series.open().sourceId();
            trail.record(Change.of("series.deleted", "series", name)
                    .because(why)
                    .from(new DeletedSeries(series.plan(), pieces(source))));
            remove(source);
            sql.update("delete from series where name = ?", name);
        });
    }

    private Map<String, Integer> checkSample(String name) {
        samples.lock(name);
        Sample sample = samples.require(name);
        precondition.check("Sample " + name, samples.view(name));
        if (sample.series() != null) {
            throw Problem.conflict("Sample " + name + " is part of the series " + sample.series()
                    + ", which can be deleted only as a whole. Void a piece that is no valid test.");
        }
        requireUnplanned(DeletionStep.Thing.SAMPLE, name);
        return pieces(sample.sourceId());
    }

    private Map<String, Integer> checkSeries(String name) {
        samples.lock(name);
        Series series = allSeries.require(name);
        precondition.check("The series " + name, series::plan);
        requireUnplanned(DeletionStep.Thing.SERIES, name);
        return pieces(series.open().sourceId());
    }

    private void requireUnplanned(DeletionStep.Thing thing, String name) {
        List<String> plans = sql.list(
                "select name from sampling_plan where sample ~ ? order by name",
                row -> "the sampling plan " + row.text("name"),
                thing.samplePattern(name));
        if (!plans.isEmpty()) {
            throw Deletions.inUse(thing, name, plans);
        }
    }

    private Map<String, Integer> pieces(long source) {
        Map<String, Integer> pieces = new LinkedHashMap<>();
        sql.forEach(
                "select name, count from sample where source_id = ? and count > 0 order by place",
                row -> pieces.put(row.text("name"), row.integer("count")),
                source);
        return pieces;
    }

    private void remove(long source) {
        sql.update("insert into deleted_sample select name from sample where source_id = ? and count > 0", source);
        TABLES.forEach(table -> sql.update("delete from " + table + " where source_id = ?", source));
    }
}
