package org.gradewatch.monitoring.programs.verdicts;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.OpenSample;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a program has found: verdicts, their trend, and the provisional view of its open sample. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
@RolesAllowed(Roles.AGENCY)
public class VerdictResource {
    private final Programs programs;
    private final Judgements judgements;
    private final Trends trends;
    private final OpenSamples openSamples;

    VerdictResource(Programs programs, Judgements judgements, Trends trends, OpenSamples openSamples) {
        this.programs = programs;
        this.judgements = judgements;
        this.trends = trends;
        this.openSamples = openSamples;
    }

    @GET
    @Path("{name}/verdicts")
    @Operation(operationId = "listVerdicts", summary = "List a program's verdicts, oldest first")
    public Page<Verdict> verdicts(String name, @RestQuery @Nullable String low, @BeanParam ListQuery query) {
        return judgements.verdicts(programs.get(name), Filters.of("low", low, new Boolean[] {true, false}), query);
    }

    @GET
    @Path("{name}/verdicts/{sample}")
    @Operation(operationId = "getVerdict", summary = "Read the verdict on one sample")
    public Verdict verdict(String name, String sample) {
        return judgements.requireVerdict(programs.get(name), sample);
    }

    @GET
    @Path("{name}/verdicts/{sample}/trend")
    @Operation(
            operationId = "getTrendUpToVerdict",
            summary = "Read each property's trend up to one verdict, against that verdict's version")
    public Page<Trend> trendUpTo(String name, String sample) {
        return Page.whole(trends.upTo(programs.get(name), sample));
    }

    @GET
    @Path("{name}/trend")
    @Operation(
            operationId = "getProgramTrend",
            summary =
                    "Read each property's trend over the latest 20 samples, past and live, against the pinned version")
    public Page<Trend> trend(String name) {
        return Page.whole(trends.of(programs.get(name)));
    }

    @GET
    @Path("{name}/open-sample")
    @Operation(
            operationId = "getProgramOpenSample",
            summary = "Read the provisional view of the sample that is filling; 404 if none is")
    public OpenSample openSample(String name) {
        return openSamples
                .first(programs.get(name))
                .orElseThrow(() -> Problem.notFound("The program " + name + " is watching no open sample."));
    }
}
