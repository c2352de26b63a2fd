package org.gradewatch.monitoring.lines.lots;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.Disposition;
import org.gradewatch.api.composite.DispositionRequest;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/production-lines/{line}/lots")
@Tag(name = "Production lines")
@Transactional
public class LotResource {
    private final Lines lines;
    private final Lots lots;
    private final LineHistory history;
    private final LineRuleChanges ruleChanges;
    private final Caller caller;
    private final Clock clock;

    LotResource(Lines lines, Lots lots, LineHistory history, LineRuleChanges ruleChanges, Caller caller, Clock clock) {
        this.lines = lines;
        this.lots = lots;
        this.history = history;
        this.ruleChanges = ruleChanges;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listLots", summary = "List a line's lots with their control chart points, newest first")
    public Page<Lot> list(
            @PathParam("line") String line,
            @QueryParam("state") @Nullable String state,
            @QueryParam("outcome") @Nullable String outcome,
            @BeanParam ListQuery query) {
        Line watched = lines.require(line);
        if (state != null && !state.equals("awaiting_decision")) {
            throw Problem.invalid("state", "The only state to list by is awaiting_decision.");
        }
        if (query.sort() == null && query.after() != null) {
            require(line, query.after());
        }
        Page<Lot> page =
                lots.page(line, state != null, Filters.of("outcome", outcome, LotCheck.Outcome.values()), query);
        return new Page<>(ruleChanges.notedOn(watched, page.items()), page.next());
    }

    @POST
    @Path("{id}/disposition")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "decideLot",
            summary = "Record that a lot was released or rejected after its re-examination")
    public Lot decide(@PathParam("line") String line, @PathParam("id") String id, DispositionRequest request) {
        String reason = Reasons.require("reason", request.reason());
        Line watched = lines.locked(line);
        Lot lot = require(line, id);
        if (!lot.awaitsDecision()) {
            Disposition earlier = lot.disposition();
            throw Problem.conflict(
                    "Nothing is to be decided about " + lot.result().title() + ": "
                            + (earlier == null
                                    ? "it is in control."
                                    : earlier.by() + (lot.rejected() ? " rejected" : " released")
                                            + " it already, saying: " + earlier.reason()));
        }
        lots.decide(line, id, new Disposition(request.decision(), reason, caller.name(), clock.instant()));
        String done = request.decision() == Disposition.Decision.RELEASED ? "Released " : "Rejected ";
        history.add(
                line,
                caller.name(),
                done + lot.result().title(),
                Change.of(
                                "lot." + request.decision().name().toLowerCase(Locale.ROOT),
                                "production-lines",
                                line,
                                "lots",
                                id)
                        .because(reason)
                        .from(Map.of("lot", lot.result().title(), "decision", "held"))
                        .to(Map.of("lot", lot.result().title(), "decision", request.decision())));
        return ruleChanges.notedOn(watched, List.of(require(line, id))).get(0);
    }

    private Lot require(String line, String id) {
        return Optional.of(id)
                .filter(given -> given.matches("[0-9a-f]+"))
                .flatMap(given -> lots.find(line, given))
                .orElseThrow(() -> Problem.notFound("The line " + line + " has no lot with that id."));
    }
}
