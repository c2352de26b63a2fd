package org.gradewatch.ingest.series;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.ingest.spellings.NamesInUse;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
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

    SeriesResource(AllSeries allSeries, Samples samples, NamesInUse names) {
        this.names = names;
        this.allSeries = allSeries;
        this.samples = samples;
    }

    @GET
    @Path("series")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List the series")
    public Page<SeriesView> list(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable String limit) {
        int size = ListQuery.size(limit);
        List<SeriesView> found = allSeries.after(Objects.requireNonNullElse(after, ""), size + 1).stream()
                .map(SeriesView::of)
                .toList();
        return Page.of(found, size, SeriesView::name);
    }

    @GET
    @Path("series/{series}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Show a series")
    public SeriesView show(@PathParam("series") String name) {
        return SeriesView.of(allSeries.require(name));
    }

    @PUT
    @Path("series/{series}")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(summary = "Set up a series; a new size applies from the next empty sample")
    public SeriesView put(@PathParam("series") String name, SeriesPlan given) {
        if (Names.require("series", name).length() > LONGEST_NAME) {
            throw Problem.invalid("series", "The name of a series has up to " + LONGEST_NAME + " characters.");
        }
        SeriesPlan plan = given.spelt(names::spellingOf);
        names.remember(plan.names());
        samples.lock(name);
        Optional<Series> before = allSeries.find(name);
        before.ifPresentOrElse(series -> requireSameCell(series, plan), () -> requireFreeNames(name));
        long sourceId = allSeries.save(name, plan);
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
        samples.numberedUnder(series).ifPresent(sample -> {
            throw Problem.conflict("A series named " + series + " would name its samples " + series + ".1 and so on,"
                    + " and a sample named " + sample + " exists. Choose another name.");
        });
    }
}
