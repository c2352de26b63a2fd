package org.gradewatch.monitoring.programs.judgements;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.platform.Omissions;

/** The memory for a program's trials: its version, the new samples, and those that raised a suspicion. */
@Singleton
public class ProgramRoom {
    private final HeldSamples samples;
    private final HeldPieces pieces;
    private final StalledWork stalled;
    private final ProgramAlerts alerts;

    ProgramRoom(HeldSamples samples, HeldPieces pieces, StalledWork stalled, ProgramAlerts alerts) {
        this.samples = samples;
        this.pieces = pieces;
        this.stalled = stalled;
        this.alerts = alerts;
    }

    public <T> T with(Program program, HeldVersion version, List<HeldSample> fresh, Supplier<T> trial) {
        return pieces.withRoomFor(needed(program, version, fresh), trial);
    }

    public boolean fits(Program program, HeldVersion version, List<HeldSample> fresh) {
        return pieces.refusal(needed(program, version, fresh)).isEmpty();
    }

    /** Answers whether they fit. If not, the program's page and one alert say so. */
    public boolean admits(Program program, HeldVersion version, List<HeldSample> fresh, Instant now) {
        Optional<String> refusal = pieces.refusal(needed(program, version, fresh));
        if (refusal.isPresent()) {
            String what = fresh.isEmpty()
                    ? "Nothing can be judged against " + version.id() + "."
                    : "The program cannot judge "
                            + Omissions.named(
                                    fresh.stream().map(HeldSample::name).toList()) + ".";
            stalled.note(ProgramJobs.ADVANCE, program.name(), what + " " + refusal.get());
            alerts.raise(SideAlerts.tooLarge(program, what, refusal.get(), now));
        }
        return refusal.isEmpty();
    }

    private List<HeldSample> needed(Program program, HeldVersion version, List<HeldSample> fresh) {
        List<HeldSample> needed = new ArrayList<>(fresh);
        needed.addAll(version.samples());
        if (!fresh.isEmpty()) {
            program.state().past().raisedBy().forEach(name -> samples.find(name).ifPresent(needed::add));
        }
        return needed;
    }
}
