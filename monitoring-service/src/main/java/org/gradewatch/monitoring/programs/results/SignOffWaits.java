package org.gradewatch.monitoring.programs.results;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.QueuedSample;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.Publications;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.WaitAlerts;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.standards.d1990.stages.Action;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.working.Message;

/** Finds the sign-off that a program waits for, from what is stored, and tells of the samples that wait behind it. */
@Singleton
public class SignOffWaits {
    private static final int MOST_SAMPLES_NAMED = 5;

    private final SignOffGate gate;
    private final HeldMoves moves;
    private final HeldVersions versions;
    private final ProgramBaselines baselines;
    private final HeldSamples samples;
    private final SampleQueue queue;
    private final ProgramAlerts alerts;

    /** @param unjudged the first few closed samples that have no result because of it */
    public record SignOffWait(SignOffSubject subject, String cause, List<String> unjudged) {
        public String status() {
            return cause
                    + (unjudged.isEmpty()
                            ? ""
                            : " Closed and not judged, so perhaps weak: " + String.join(", ", unjudged) + ".");
        }

        /** A shift that was suspected before the wait, or a deadline, is still told. */
        public ProgramStanding standing(ProgramStanding usual, Program program) {
            boolean keep = usual.needsAttention()
                    && program.state().pinned() != null
                    && subject.kind().isVersion();
            return new ProgramStanding(
                    keep ? Message.of("{} {}", status(), usual.status()) : Message.plain(status()),
                    SignOffGate.NEXT_STEP,
                    true);
        }
    }

    SignOffWaits(
            SignOffGate gate,
            HeldMoves moves,
            HeldVersions versions,
            ProgramBaselines baselines,
            HeldSamples samples,
            SampleQueue queue,
            ProgramAlerts alerts) {
        this.gate = gate;
        this.moves = moves;
        this.versions = versions;
        this.baselines = baselines;
        this.samples = samples;
        this.queue = queue;
        this.alerts = alerts;
    }

    public Optional<SignOffWait> of(Program program) {
        Optional<HeldMove> held = moves.of(program);
        if (held.isPresent()) {
            HeldMove move = held.get();
            return move.needs().stream()
                    .filter(gate::holdsBack)
                    .findFirst()
                    .map(subject -> waitFor(program, subject, move.inWords() + " ", List.of()));
        }
        return baselines
                .wanted(program)
                .filter(this::isUnsigned)
                .map(version -> waitFor(
                        program, SignOffSubject.of(version), "", program.state().submitted()));
    }

    /** The same for many programs, with a query for each version. Only those that wait cost more. */
    public Function<Program, Optional<SignOffWait>> ofMany(Function<String, Publications> publications) {
        Set<String> held = moves.programs();
        boolean programsWait = gate.setting().programsWait();
        Map<VersionId, Boolean> unsigned = new HashMap<>();
        return program -> held.contains(program.name())
                ? of(program)
                : ProgramBaselines.wanted(program, publications)
                        .filter(wanted -> programsWait && unsigned.computeIfAbsent(wanted, this::isUnsigned))
                        .map(SignOffSubject::of)
                        .map(subject ->
                                waitFor(program, subject, "", program.state().submitted()));
    }

    private boolean isUnsigned(VersionId version) {
        return gate.holdsBack(SignOffSubject.of(version))
                && versions.event(version).isPresent();
    }

    private static String until(SignOffSubject subject) {
        return "Nothing is judged until " + subject.title() + " is signed off.";
    }

    /** Answers whether the program must wait. One alert says so once a closed sample waits too. */
    public boolean stop(Program program, Instant now) {
        Optional<SignOffWait> found = of(program);
        found.filter(waiting -> !waiting.unjudged().isEmpty())
                .ifPresent(waiting -> alerts.raise(
                        WaitAlerts.unjudged(program, waiting.unjudged().get(0), waiting.status(), now)));
        // A sign-off may have committed since the move was last looked at; its own run makes the move.
        return found.isPresent() || moves.of(program).isPresent();
    }

    /** Those that the stage allows, less those that a held move rules out. */
    public List<Action> allowedActions(Program program) {
        Optional<HeldMove> held = moves.of(program);
        return Stages.allowedActions(program.state()).stream()
                .filter(action -> held.isEmpty() || held.get().allows(action))
                .toList();
    }

    private SignOffWait waitFor(Program program, SignOffSubject subject, String lead, List<String> submitted) {
        String series = program.definition().series();
        Stream<HeldSample> ofSeries = series == null
                ? Stream.empty()
                : samples.ofSeries(series, program.nextPlace(), MOST_SAMPLES_NAMED + 1).stream();
        Stream<HeldSample> given = Stream.concat(
                        queue.of(program).stream().map(QueuedSample::sample), submitted.stream())
                .flatMap(name -> samples.find(name).stream());
        List<String> closed = Stream.concat(ofSeries, given)
                .filter(sample -> sample.closing() != null)
                .map(HeldSample::name)
                .filter(name ->
                        submitted.contains(name) || !program.state().submitted().contains(name))
                .distinct()
                .toList();
        return new SignOffWait(
                subject,
                lead + until(subject),
                closed.size() <= MOST_SAMPLES_NAMED
                        ? closed
                        : Stream.concat(closed.stream().limit(MOST_SAMPLES_NAMED), Stream.of("and more"))
                                .toList());
    }
}
