package org.gradewatch.monitoring.programs.setup;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.QueuedSample;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.results.SignOffWaits;
import org.gradewatch.monitoring.programs.results.StageResults;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.monitoring.programs.standing.Caveats;
import org.gradewatch.monitoring.programs.standing.ProgramCaveats;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.monitoring.programs.standing.WatchedValues;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.standards.d1990.stages.Action;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Puts together what the API shows of a program. */
@Singleton
public class ProgramViews {
    static final int USUAL_VERDICTS = 100;

    private final Programs programs;
    private final PastSamples past;
    private final SampleQueue queue;
    private final HeldSamples samples;
    private final HeldVersions versions;
    private final Judgements judgements;
    private final ProgramCaveats programCaveats;
    private final StalledWork stalled;
    private final Clock clock;
    private final StageResults results;
    private final SignOffWaits signOffWaits;
    private final SignOffs signOffs;
    private final WatchedValues watched;
    private final SeriesFit seriesFit;

    ProgramViews(
            Programs programs,
            PastSamples past,
            SampleQueue queue,
            HeldSamples samples,
            HeldVersions versions,
            Judgements judgements,
            ProgramCaveats programCaveats,
            StalledWork stalled,
            Clock clock,
            StageResults results,
            SignOffWaits signOffWaits,
            SignOffs signOffs,
            WatchedValues watched,
            SeriesFit seriesFit) {
        this.seriesFit = seriesFit;
        this.watched = watched;
        this.past = past;
        this.signOffs = signOffs;
        this.signOffWaits = signOffWaits;
        this.results = results;
        this.clock = clock;
        this.programCaveats = programCaveats;
        this.programs = programs;
        this.queue = queue;
        this.samples = samples;
        this.versions = versions;
        this.judgements = judgements;
        this.stalled = stalled;
    }

    @Transactional
    public ProgramView whole(String name) {
        return whole(name, USUAL_VERDICTS);
    }

    /** The stage and the verdicts are read as of one moment, so neither is ahead of the other. */
    @Transactional
    public ProgramView whole(String name, int mostVerdicts) {
        return view(programs.snapshot(name), mostVerdicts);
    }

    @Transactional
    Page<ProgramView> list(ListQuery query, @Nullable Stage stage) {
        return programs.list(query, stage).map(this::brief);
    }

    ProgramView brief(Program program) {
        return view(program, null);
    }

    private ProgramView view(Program program, @Nullable Integer mostVerdicts) {
        ProgramDefinition definition = program.definition();
        ProgramState state = program.state();
        LocalDate today = Stages.dayOf(clock.instant());
        Caveats caveats = programCaveats.of(program);
        Optional<String> stall = stalled.reasons(ProgramJobs.ADVANCE, program.name());
        Optional<SignOffWaits.SignOffWait> awaited = program.retired() ? Optional.empty() : signOffWaits.of(program);
        ProgramStanding standing = standing(program, caveats, awaited, stall, seriesFit.misfit(program), today);
        List<String> queued =
                queue.of(program).stream().map(QueuedSample::sample).toList();
        Stream<String> stageActions = program.retired()
                ? Stream.empty()
                : signOffWaits.allowedActions(program).stream().map(Action::key);
        return new ProgramView(
                program.name(),
                program.subject(),
                program.study(),
                state.pinned() == null ? null : state.pinned().version(),
                versions.of(program.study()).latest().orElse(null),
                caveats.newerVersion(),
                definition.grade(),
                definition.size(),
                definition.properties(),
                definition.series(),
                definition.firstPlace(),
                definition.species(),
                definition.leastPieces(),
                state.stage(),
                standing.status().text(),
                standing.status().unlessPlain(),
                standing.nextStep(),
                standing.needsAttention(),
                state.suspects(),
                Stream.concat(stageActions, queued.isEmpty() ? Stream.empty() : Stream.of("withdraw-sample"))
                        .toList(),
                state.inconclusive() == null ? List.of() : state.inconclusive().waivableChecks(),
                state.inconclusive() == null ? List.of() : state.inconclusive().samples(),
                program.retired() ? List.of() : waitingFor(program, queued, stall.isPresent() || awaited.isPresent()),
                queued,
                state.submitted(),
                state.response(),
                state.plan(),
                cycle(program, caveats, today),
                program.verdictCount(),
                program.latest(),
                state.pinned() == null ? List.of() : signOffs.of(SignOffSubject.of(state.pinned())),
                awaited.map(SignOffWaits.SignOffWait::subject).orElse(null),
                program.retired(),
                program.retirement(),
                program.changeable(),
                past.count(program),
                definition.untested(),
                mostVerdicts == null ? null : watched.of(program),
                mostVerdicts == null ? null : past.latestVerdicts(program, mostVerdicts),
                mostVerdicts == null ? null : judgements.latestVerdicts(program, mostVerdicts),
                mostVerdicts == null ? null : results.of(program, SignOffSubject.Kind.EVALUATION),
                mostVerdicts == null ? null : results.of(program, SignOffSubject.Kind.REASSESSMENT));
    }

    /** All that there is to say of a program, alike on its own page and on the home page. */
    public static ProgramStanding standing(
            Program program,
            Caveats caveats,
            Optional<SignOffWaits.SignOffWait> awaited,
            Optional<String> stall,
            Optional<String> misfit,
            LocalDate today) {
        if (program.retirement() != null) {
            return ProgramStanding.ofRetired(
                    program.retirement(), program.state().stage());
        }
        ProgramStanding ofStage = ProgramStanding.withoutDuties(program, caveats);
        ProgramStanding usual =
                awaited.map(found -> found.standing(ofStage, program)).orElse(ofStage);
        ProgramStanding stalled =
                stall.map(reasons -> usual.stalledBy(reasons, program)).orElse(usual);
        return misfit.map(cause ->
                        stalled.and(Message.plain(cause + " None of its samples is judged."), SeriesFit.NEXT_STEP))
                .orElse(stalled)
                .withDuties(program, today);
    }

    /** A retired program's clock has stopped. */
    public static ProgramView.@Nullable Cycle cycle(Program program, Caveats caveats, LocalDate today) {
        FiveYearClock clock = program.state().clock();
        if (clock == null || program.retired()) {
            return null;
        }
        Message note = caveats.untestedApproval();
        return new ProgramView.Cycle(
                clock.runsFrom(),
                clock.dueOn(),
                clock.daysUntilDue(today),
                clock.phaseOn(today),
                note != null,
                note == null ? null : note.text(),
                note);
    }

    private List<String> waitingFor(Program program, List<String> queued, boolean isStalled) {
        List<String> waits = new ArrayList<>();
        if (program.state().pinned() == null && program.fault() == null && !isStalled) {
            Integer version = program.definition().version();
            waits.add((version == null ? "A published version" : "Version " + version) + " of the study "
                    + program.study() + " has not arrived.");
        }
        Stream.concat(queued.stream(), program.state().submitted().stream())
                .distinct()
                .forEach(sample -> delay(sample).ifPresent(waits::add));
        String series = program.definition().series();
        if (series != null) {
            Optional<HeldSample> next =
                    samples.ofSeries(series, program.nextPlace(), 1).stream().findFirst();
            if (next.isEmpty() && program.nextPlace() == program.definition().startingPlace()) {
                waits.add("No piece of the series " + series + " has arrived.");
            } else if (next.map(HeldSample::closing).isPresent()) {
                delay(series + "." + program.nextPlace()).ifPresent(waits::add);
            }
        }
        waits.addAll(past.waits(program));
        return waits;
    }

    private Optional<String> delay(String name) {
        Optional<HeldSample> sample = samples.find(name);
        if (sample.isEmpty()) {
            return Optional.of("No piece of sample " + name + " has arrived.");
        }
        if (sample.get().closing() == null) {
            return Optional.of("Sample " + name + " is still open.");
        }
        return sample.get().complete()
                ? Optional.empty()
                : Optional.of("Sample " + name + " is closed, but not all of it has arrived.");
    }
}
