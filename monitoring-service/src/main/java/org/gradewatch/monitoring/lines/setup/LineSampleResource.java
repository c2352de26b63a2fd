package org.gradewatch.monitoring.lines.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.composite.RoutineSample;
import org.gradewatch.api.composite.Withdrawal;
import org.gradewatch.events.Amendment;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineAlerts;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.lots.LineSamples;
import org.gradewatch.monitoring.lines.lots.Withdrawals;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/v1/production-lines/{line}/samples")
@Tag(name = "Production lines")
@RolesAllowed(Roles.ENGINEER)
@Transactional
public class LineSampleResource {
    private final Lines lines;
    private final LineStandings standings;
    private final LineSamples samples;
    private final LineViews views;
    private final LineHistory history;
    private final Jobs jobs;
    private final Caller caller;
    private final AuditTrail trail;
    private final Withdrawals withdrawals;
    private final LineAlerts alerts;
    private final Clock clock;

    LineSampleResource(
            Lines lines,
            LineStandings standings,
            LineSamples samples,
            LineViews views,
            LineHistory history,
            Jobs jobs,
            Caller caller,
            AuditTrail trail,
            Withdrawals withdrawals,
            LineAlerts alerts,
            Clock clock) {
        this.withdrawals = withdrawals;
        this.alerts = alerts;
        this.clock = clock;
        this.trail = trail;
        this.lines = lines;
        this.standings = standings;
        this.samples = samples;
        this.views = views;
        this.history = history;
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @ResponseStatus(202)
    @Operation(operationId = "addLineSample", summary = "Check a sample's lots once it is closed")
    public LineView add(@PathParam("line") String name, RoutineSample body) {
        String sample = Names.require("sample", body.sample());
        Line line = lines.locked(name);
        if (standings
                .find(line)
                .filter(standing -> standing.version().samples().contains(sample))
                .isPresent()) {
            throw Problem.conflict("Sample " + sample + " is part of the qualification, so it is not production.");
        }
        if (withdrawals.undo(name, sample)) {
            history.add(
                    name,
                    caller.name(),
                    "Brought back sample " + sample,
                    LineHistory.change("line.sample_added", name).to(Map.of("sample", sample)));
        } else if (samples.add(name, sample)) {
            trail.record(LineHistory.change("line.sample_added", name).to(Map.of("sample", sample)));
        }
        jobs.request(Lines.JOB, line.product());
        return views.of(line);
    }

    @DELETE
    @Path("{sample}")
    @Operation(
            operationId = "withdrawLineSample",
            summary = "Take back a sample that was added by hand and is not checked yet")
    public LineView withdraw(@PathParam("line") String name, @PathParam("sample") String sample) {
        Line line = lines.locked(name);
        if (!samples.withdraw(name, Names.require("sample", sample))) {
            throw Problem.conflict(
                    "Sample " + sample
                            + " was not added by hand, or is checked already. A checked sample can be withdrawn with a reason.");
        }
        history.add(
                name,
                caller.name(),
                "Took back sample " + sample + " before it was checked",
                LineHistory.change("line.sample_withdrawn", name).from(Map.of("sample", sample)));
        jobs.request(Lines.JOB, line.product());
        return views.of(line);
    }

    @POST
    @Path("{sample}/withdrawal")
    @Operation(
            operationId = "withdrawCheckedLineSample",
            summary = "Withdraw a checked sample that does not belong on the line, with a reason",
            description = "Its lots leave the charts and later evaluations. Adding the sample again brings them back.")
    public LineView withdrawChecked(
            @PathParam("line") String name, @PathParam("sample") String sample, Withdrawal body) {
        String reason = Reasons.require("reason", body.reason());
        Line line = lines.locked(name);
        var withdrawal = new Amendment(
                Names.require("sample", sample),
                null,
                Amendment.EVERY_PIECE,
                reason,
                caller.name(),
                clock.instant(),
                Amendment.AmendmentKind.WITHDRAWN,
                null,
                null);
        if (!withdrawals.add(name, withdrawal)) {
            throw Problem.conflict(
                    "The line " + name + " has no checked lots of sample " + sample + ", or it is withdrawn already.");
        }
        history.add(
                name,
                caller.name(),
                "Withdrew sample " + sample + " and its lots",
                LineHistory.change("line.sample_withdrawn", name)
                        .because(reason)
                        .from(Map.of("sample", sample)));
        if (withdrawals.wasEvaluated(name, sample)) {
            alerts.withdrawn(standings.require(line), withdrawal);
        }
        return views.of(line);
    }
}
