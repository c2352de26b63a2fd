package org.gradewatch.monitoring.summary;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.summaries.MonitoringSummary;
import org.gradewatch.api.summaries.ProgramSummary;
import org.gradewatch.api.summaries.ShiftEvidence;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.Publications;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.results.SignOffWaits;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.monitoring.programs.setup.ProgramViews;
import org.gradewatch.monitoring.programs.standing.Caveats;
import org.gradewatch.monitoring.programs.standing.ProgramCaveats;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.platform.stuck.StuckWorkCounts;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.tokens.Roles;

/** Reads each table once, however many programs there are. */
@Path("/api/v1/services/monitoring/summary")
@Tag(name = "Programs")
public class MonitoringSummaryResource {
    private static final int MOST_WITH_EVIDENCE = 3;

    private final Programs programs;
    private final HeldVersions versions;
    private final ProgramCaveats caveats;
    private final SignOffWaits signOffWaits;
    private final StalledWork stalled;
    private final SeriesFit seriesFit;
    private final Judgements judgements;
    private final StuckWorkCounts stuck;
    private final Clock clock;

    MonitoringSummaryResource(
            Programs programs,
            HeldVersions versions,
            ProgramCaveats caveats,
            SignOffWaits signOffWaits,
            StalledWork stalled,
            SeriesFit seriesFit,
            Judgements judgements,
            StuckWorkCounts stuck,
            Clock clock) {
        this.programs = programs;
        this.versions = versions;
        this.caveats = caveats;
        this.signOffWaits = signOffWaits;
        this.stalled = stalled;
        this.seriesFit = seriesFit;
        this.judgements = judgements;
        this.stuck = stuck;
        this.clock = clock;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Transactional
    @Operation(operationId = "summarizeMonitoring", summary = "Say how each program stands, but for the retired")
    public MonitoringSummary summary() {
        List<Program> active = programs.active();
        LocalDate today = Stages.dayOf(clock.instant());
        Function<String, Publications> publications = versions.ofEveryStudy();
        Function<Program, Optional<SignOffWaits.SignOffWait>> waits = signOffWaits.ofMany(publications);
        Function<Program, Optional<String>> misfits = seriesFit.misfits();
        Set<String> stalls = stalled.subjects(ProgramJobs.ADVANCE);
        List<String> gravest = active.stream()
                .filter(program -> program.state().stage() != Stage.MONITORING)
                .sorted(Comparator.comparing(program -> program.state().stage().isStageOne()))
                .limit(MOST_WITH_EVIDENCE)
                .map(Program::name)
                .toList();
        List<ProgramSummary> all = new ArrayList<>();
        for (Program program : active) {
            Caveats marks = caveats.of(program, publications.apply(program.study()));
            Optional<String> stall = stalls.contains(program.name())
                    ? stalled.reasons(ProgramJobs.ADVANCE, program.name())
                    : Optional.empty();
            ProgramStanding standing =
                    ProgramViews.standing(program, marks, waits.apply(program), stall, misfits.apply(program), today);
            all.add(new ProgramSummary(
                    program.name(),
                    program.subject(),
                    program.state().stage(),
                    standing.status().text(),
                    standing.status().unlessPlain(),
                    standing.nextStep(),
                    standing.needsAttention(),
                    ProgramViews.cycle(program, marks, today),
                    program.verdictCount(),
                    gravest.contains(program.name()) ? evidence(program).orElse(null) : null,
                    program.definition().untested()));
        }
        return new MonitoringSummary(all, stuck.now());
    }

    /** Neither an evaluation of an earlier shift nor a sample that moved nothing is the cause of the present stage. */
    private Optional<ShiftEvidence> evidence(Program program) {
        Instant resumedAt = program.state().resumedAt();
        return judgements.assessments(program, Judgements.Kind.EVALUATION).stream()
                .filter(evaluation -> resumedAt == null || evaluation.judgedAt().isAfter(resumedAt))
                .reduce((earlier, later) -> later)
                .map(evaluation -> new ShiftEvidence(true, evaluation.samples(), evaluation.cells()))
                .or(() -> judgements
                        .latestRaising(program)
                        .filter(verdict -> !program.state().past().raisedBy().isEmpty())
                        .map(verdict -> new ShiftEvidence(
                                false,
                                List.of(verdict.sample()),
                                List.of(CellResult.of(verdict.comparison(), List.of())))));
    }
}
