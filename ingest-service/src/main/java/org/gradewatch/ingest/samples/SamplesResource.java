package org.gradewatch.ingest.samples;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SamplePhase;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.ingest.series.AllSeries;
import org.gradewatch.ingest.series.Series;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.platform.repeats.Precondition;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Samples")
public class SamplesResource {
    private final Samples samples;
    private final AllSeries allSeries;
    private final Outbox outbox;
    private final Precondition precondition;
    private final AuditTrail trail;

    SamplesResource(Samples samples, AllSeries allSeries, Outbox outbox, Precondition precondition, AuditTrail trail) {
        this.trail = trail;
        this.precondition = precondition;
        this.samples = samples;
        this.allSeries = allSeries;
        this.outbox = outbox;
    }

    @GET
    @Path("samples")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(
            operationId = "listSamples",
            summary = "List the samples by name, or those of one series in order",
            description =
                    "state is open or closed. sort takes name, place, count, unresolved_rejections, opened_at or closed_at.")
    public Page<SampleView> list(
            @BeanParam ListQuery query,
            @QueryParam("series") @Nullable String series,
            @QueryParam("state") @Nullable String state,
            @QueryParam("in_series") @Nullable String inSeries) {
        return samples.list(
                query,
                series,
                Filters.of("state", state, SamplePhase.values()),
                Filters.yesOrNo("in_series", inSeries));
    }

    @GET
    @Path("samples/{sample}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    @Operation(operationId = "getSample", summary = "Show a sample")
    public SampleView show(@PathParam("sample") String name) {
        return samples.view(name);
    }

    @POST
    @Path("samples/{sample}/close")
    @RolesAllowed(Roles.ENGINEER)
    @Transactional
    @Operation(operationId = "closeSample", summary = "Close a sample for good; a series goes on with its next one")
    public SampleView close(@PathParam("sample") String name) {
        samples.lock(name);
        SampleView sample = samples.view(name);
        if (sample.closed()) {
            return sample;
        }
        precondition.check("Sample " + name, sample);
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
        SampleView closed = samples.view(name);
        trail.record(Change.of("sample.closed", "samples", name).from(sample).to(closed));
        return closed;
    }
}
