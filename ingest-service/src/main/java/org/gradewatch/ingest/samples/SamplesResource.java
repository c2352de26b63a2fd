package org.gradewatch.ingest.samples;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.ingest.series.AllSeries;
import org.gradewatch.ingest.series.Series;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Samples")
public class SamplesResource {
    private final Samples samples;
    private final AllSeries allSeries;
    private final Outbox outbox;

    SamplesResource(Samples samples, AllSeries allSeries, Outbox outbox) {
        this.samples = samples;
        this.allSeries = allSeries;
        this.outbox = outbox;
    }

    @GET
    @Path("samples")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "List the samples by name, or those of one series in order")
    public Page<SampleView> list(
            @QueryParam("series") @Nullable String series,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit) {
        int size = ListQuery.size(limit);
        return series == null
                ? Page.of(samples.after(Objects.requireNonNullElse(after, ""), size + 1), size, SampleView::name)
                : Page.of(
                        samples.ofSeries(series, ListQuery.numberAfter(after), size + 1),
                        size,
                        sample -> String.valueOf(sample.place()));
    }

    @GET
    @Path("samples/{sample}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(summary = "Show a sample")
    public SampleView show(@PathParam("sample") String name) {
        return samples.view(name);
    }

    @POST
    @Path("samples/{sample}/close")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(summary = "Close a sample for good; a series goes on with its next one")
    public SampleView close(@PathParam("sample") String name) {
        samples.lock(name);
        SampleView sample = samples.view(name);
        if (sample.closedAt() != null) {
            return sample;
        }
        if (sample.unresolvedRejections() > 0) {
            throw Problem.conflict("Sample " + name + " has " + sample.unresolvedRejections() + " rejected row(s)."
                            + " Resend each corrected, or dismiss it with a reason: leaving out a weak piece would"
                            + " raise the design values.")
                    .with("unresolved_rejections", sample.unresolvedRejections());
        }
        if (sample.count() == 0) {
            throw Problem.conflict("Sample " + name + " has no specimens yet.");
        }
        Optional<Series> series = Optional.ofNullable(sample.series()).map(allSeries::require);
        outbox.addAll(samples.close(List.of(name)));
        series.ifPresent(going -> samples.save(List.of(going.sampleAfter(going.open()))));
        return samples.view(name);
    }
}
