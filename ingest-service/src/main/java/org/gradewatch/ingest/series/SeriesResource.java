package org.gradewatch.ingest.series;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SeriesKind;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.events.SeriesPlanned;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.ingest.spellings.NamesInUse;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Series")
public class SeriesResource {
    /** Leaves room for the number in its samples' names. */
    private static final int LONGEST_NAME = 90;

    private final AllSeries allSeries;
    private final Samples samples;
    private final NamesInUse names;
    private final Precondition precondition;
    private final AuditTrail trail;
    private final Caller caller;
    private final Outbox outbox;
    private final Clock clock;

    SeriesResource(
            AllSeries allSeries,
            Samples samples,
            NamesInUse names,
            Precondition precondition,
            AuditTrail trail,
            Caller caller,
            Outbox outbox,
            Clock clock) {
        this.clock = clock;
        this.outbox = outbox;
        this.caller = caller;
        this.trail = trail;
        this.precondition = precondition;
        this.names = names;
        this.allSeries = allSeries;
        this.samples = samples;
    }

    @GET
    @Path("series")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listSeries",
            summary = "List the series by name",
            description = "kind is lumber or composite. sort takes name, pieces, open_count or closed_samples.")
    public Page<SeriesView> list(@BeanParam ListQuery query, @QueryParam("kind") @Nullable String kind) {
        return allSeries
                .list(query, Filters.of("kind", kind, SeriesKind.values()))
                .map(Series::view);
    }

    @GET
    @Path("series/{series}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getSeries", summary = "Show a series")
    public SeriesView show(@PathParam("series") String name) {
        return allSeries.require(name).view();
    }

    @PUT
    @Path("series/{series}")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(operationId = "putSeries", summary = "Set up a series; a new size applies from the next empty sample")
    public SeriesView put(@PathParam("series") String name, SeriesPlan given) {
        if (Names.require("series", name).length() > LONGEST_NAME) {
            throw Problem.invalid("series", "The name of a series has up to " + LONGEST_NAME + " characters.");
        }
        SeriesPlan plan = given.spelt(names::spellingOf);
        names.remember(plan.names());
        samples.lock(name);
        Optional<Series> before = allSeries.find(name);
        precondition.check("The series " + name, before.map(Series::view).orElse(null));
        before.ifPresentOrElse(series -> requireSameCell(series, plan), () -> requireFreeNames(name));
        long sourceId = allSeries.save(name, plan);
        outbox.add(new SeriesPlanned(
                name, plan.species(), plan.grade(), plan.size(), plan.product(), plan.test(), clock.instant()));
        trail.recordIfChanged(
                caller.name(), Change.saved("series", before.map(Series::plan).orElse(null), plan, "series", name));
        if (before.map(series -> series.open().count() == 0).orElse(true)) {
            int place = before.map(series -> series.open().place()).orElse(1);
            samples.save(List.of(Sample.ofSeries(name, sourceId, place, plan.pieces())));
        }
        return show(name);
    }

    private static void requireSameCell(Series series, SeriesPlan plan) {
        if (series.holdsSpecimens() && !series.plan().fields().equals(plan.fields())) {
            throw Problem.conflict("Series " + series.name() + " already holds specimens, so only its number of"
                    + " pieces can change. Set up another series for another cell or test.");
        }
    }

    private void requireFreeNames(String series) {
        samples.requireNoneDeletedUnder(series);
        samples.numberedUnder(series).ifPresent(sample -> {
            throw Problem.conflict("A series named " + series + " would name its samples " + series + ".1 and so on,"
                    + " and a sample named " + sample + " exists. Choose another name.");
        });
    }
}
