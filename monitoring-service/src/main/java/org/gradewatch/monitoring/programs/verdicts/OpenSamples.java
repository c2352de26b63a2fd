package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.programs.OpenSample;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.standards.d1990.comparison.Baseline;

/** The provisional view of the samples that a program is waiting to judge, and their early warnings. */
@Singleton
public class OpenSamples {
    private final HeldSamples samples;
    private final SampleTurns turns;
    private final SampleQueue queue;
    private final HeldPieces pieces;
    private final ProgramBaselines baselines;
    private final ProgramAlerts alerts;
    private final ProgramRoom room;

    OpenSamples(
            HeldSamples samples,
            SampleTurns turns,
            SampleQueue queue,
            HeldPieces pieces,
            ProgramBaselines baselines,
            ProgramAlerts alerts,
            ProgramRoom room) {
        this.samples = samples;
        this.turns = turns;
        this.queue = queue;
        this.pieces = pieces;
        this.baselines = baselines;
        this.alerts = alerts;
        this.room = room;
    }

    /** The series' open sample, or else the first open one that was submitted. */
    public Optional<OpenSample> first(Program program) {
        return program.state().pinned() == null || program.retired()
                ? Optional.empty()
                : open(program).stream()
                        .filter(sample -> room.fits(program, baselines.pinnedVersion(program), List.of(sample)))
                        .findFirst()
                        .map(sample -> view(program, sample));
    }

    /** In Stages 2 and 3 a warning would be no news. */
    public void warnEarly(Program program, Instant now) {
        if (!program.state().stage().isStageOne()) {
            return;
        }
        for (HeldSample sample : open(program)) {
            if (!alerts.wasRaised(SideAlerts.earlyWarningId(program, sample.name()))
                    && room.admits(program, baselines.pinnedVersion(program), List.of(sample), now)) {
                SideAlerts.earlyWarning(
                                program, sample.name(), view(program, sample).results(), now)
                        .ifPresent(alerts::raise);
            }
        }
    }

    private List<HeldSample> open(Program program) {
        Stream<HeldSample> submitted =
                queue.of(program).stream().flatMap(queued -> samples.find(queued.sample()).stream());
        return Stream.concat(turns.nextOfSeries(program).stream(), submitted)
                .filter(sample -> sample.closing() == null)
                .toList();
    }

    private OpenSample view(Program program, HeldSample sample) {
        HeldVersion version = baselines.pinnedVersion(program);
        return room.with(
                program, version, List.of(sample), () -> view(program, baselines.in(version, program), sample));
    }

    private OpenSample view(Program program, Baseline baseline, HeldSample sample) {
        int planned = Objects.requireNonNullElseGet(
                sample.plannedPieces(),
                () -> program.definition().properties().stream()
                        .mapToInt(property -> ProgramBaselines.leastPieces(program, baseline, property))
                        .max()
                        .orElseThrow());
        return new OpenSample(
                true, sample.name(), sample.count(), planned, baseline.earlyWarnings(pieces.used(sample), planned));
    }
}
