package org.gradewatch.derivation.studies;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.summaries.DerivationSummary;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.stuck.StuckWorkCounts;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/services/derivation/summary")
@Tag(name = "Studies")
public class DerivationSummaryResource {
    private final Sql sql;
    private final Studies studies;
    private final Archive archive;
    private final StuckWorkCounts stuck;

    DerivationSummaryResource(Sql sql, Studies studies, Archive archive, StuckWorkCounts stuck) {
        this.sql = sql;
        this.studies = studies;
        this.archive = archive;
        this.stuck = stuck;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "summarizeDerivation",
            summary = "Say whether anything is derived or published, and what is stuck")
    public DerivationSummary summary() {
        Map<String, String> stalled = new TreeMap<>();
        behind().forEach(study ->
                archive.refusal(studies.snapshot(study).held()).ifPresent(cause -> stalled.put(study, cause)));
        return new DerivationSummary(
                sql.number("select exists (select from study)::int") == 1,
                sql.number("select exists (select from study_version)::int") == 1,
                stalled,
                stuck.now());
    }

    /** Only a study that holds more pieces than its draft was derived from can have outgrown the memory. */
    private List<String> behind() {
        return sql.list("""
                select study from study_sample join held_sample on name = sample group by study
                having sum(count) > (
                  select coalesce(sum((input ->> 'count')::int), 0)
                  from study_draft, json_array_elements(inputs::json -> 'samples') input
                  where study_draft.study = study_sample.study)""", row -> row.text("study"));
    }
}
