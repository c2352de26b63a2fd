package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.gradewatch.api.composite.EvaluationClock;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.lines.LineAlerts;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.specimens.Specimen;

/** Brings a product's line up to date from what is stored: new lots, late voids and the evaluation clock. */
@Singleton
class LineJob implements JobHandler {

    private static final int SAMPLES_PER_RUN = 100;

    private final Lines lines;
    private final LineStandings standings;
    private final LineSamples samples;
    private final HeldSamples held;
    private final Lots lots;
    private final LotAmendments amendments;
    private final LineAlerts alerts;
    private final LineHistory history;
    private final Jobs jobs;
    private final HeldPieces pieces;
    private final StalledWork stalled;
    private final Clock clock;
    private final AuditTrail trail;
    private final SignOffGate gate;

    LineJob(
            Lines lines,
            LineStandings standings,
            LineSamples samples,
            HeldSamples held,
            Lots lots,
            LotAmendments amendments,
            LineAlerts alerts,
            LineHistory history,
            Jobs jobs,
            HeldPieces pieces,
            StalledWork stalled,
            Clock clock,
            AuditTrail trail,
            SignOffGate gate) {
        this.gate = gate;
        this.trail = trail;
        this.lines = lines;
        this.standings = standings;
        this.samples = samples;
        this.held = held;
        this.lots = lots;
        this.amendments = amendments;
        this.alerts = alerts;
        this.history = history;
        this.jobs = jobs;
        this.pieces = pieces;
        this.stalled = stalled;
        this.clock = clock;
    }

    @Override
    public String kind() {
        return Lines.JOB;
    }

    @Override
    public void run(String product) {
        lines.nameFor(product).map(lines::locked).flatMap(standings::find).ifPresent(standing -> {
            checkSamples(standing);
            reportLateVoids(standing);
            watchClock(standing);
        });
    }

    private void checkSamples(LineStanding atStart) {
        LineStanding standing = atStart;
        int done = 0;
        stalled.forget(Lines.JOB, standing.line().product());
        if (gate.holdsBack(standing.line().signOffSubject())) {
            samples.unchecked(standing.line().name()).stream()
                    .filter(LineSamples.Unchecked::closed)
                    .findFirst()
                    .ifPresent(first -> alerts.awaitsSignOff(atStart, first.sample()));
            return;
        }
        for (LineSamples.Unchecked waiting : samples.unchecked(standing.line().name())) {
            if (done == SAMPLES_PER_RUN) {
                jobs.request(Lines.JOB, standing.line().product());
                return;
            }
            Optional<HeldSample> sample = held.find(waiting.sample()).filter(HeldSample::complete);
            boolean isProduction = !standing.version().samples().contains(waiting.sample());
            if (sample.isPresent() && (!isProduction || admits(standing, sample.get()))) {
                if (isProduction) {
                    standing = check(standing, sample.get(), waiting);
                }
                samples.markChecked(standing.line().name(), waiting);
                done++;
            }
        }
    }

    /** A sample that is too large stays unchecked, and so can be taken back. Those after it are checked. */
    private boolean admits(LineStanding standing, HeldSample sample) {
        Optional<String> refusal = pieces.refusal(List.of(sample));
        refusal.map(reason -> "The lots of sample " + sample.name()
                        + " cannot be checked, and are not cleared for shipping. " + reason)
                .ifPresent(reason -> {
                    stalled.note(Lines.JOB, standing.line().product(), reason);
                    alerts.tooLarge(standing, sample.name(), reason);
                });
        return refusal.isEmpty();
    }

    private LineStanding check(LineStanding before, HeldSample sample, LineSamples.Unchecked waiting) {
        return pieces.with(List.of(LotChecker.selection(sample, waiting.takenUpAt())), counted -> {
            LineStanding standing = withPlantOf(before, sample.name(), counted.held(sample.name()));
            Iterator<LotChecker.Checked> checked =
                    LotChecker.check(standing, sample, counted).iterator();
            Map<LotCheck.Outcome, Integer> outcomes = new TreeMap<>();
            for (int position = 0; checked.hasNext(); position++) {
                LotChecker.Checked lot = checked.next();
                lots.add(standing.line().name(), lot, Objects.requireNonNullElse(sample.place(), 0), position);
                alerts.lotChecked(standing, lot.id(), lot.result());
                outcomes.merge(lot.result().outcome(), 1, Integer::sum);
            }
            trail.record(
                    AuditTrail.SYSTEM,
                    LineHistory.change("line.lots_checked", standing.line().name())
                            .to(Map.of("sample", sample.name(), "lots", outcomes)));
            return standing;
        });
    }

    /** Where no plant is known, the line keeps to the first that a sample names, so that no second one is pooled. */
    private LineStanding withPlantOf(LineStanding standing, String sample, List<Specimen> specimens) {
        List<String> named = standing.plan().plantsNamedBy(specimens);
        if (standing.plant() != null || named.size() != 1) {
            return standing;
        }
        LineStanding placed = standing.at(named.get(0));
        lines.save(placed.line());
        history.add(
                placed.line().name(),
                AuditTrail.SYSTEM,
                "Took " + named.get(0) + " as the line's plant, from sample " + sample,
                LineHistory.change("line.changed", placed.line().name())
                        .because("Sample " + sample + " names the plant.")
                        .from(standing.line())
                        .to(placed.line()));
        return placed;
    }

    private void reportLateVoids(LineStanding standing) {
        String line = standing.line().name();
        for (LotAmendments.LotMark late : amendments.note(line)) {
            alerts.voided(standing, lots.find(line, late.lot()).orElseThrow(), late.amendment());
        }
    }

    private void watchClock(LineStanding standing) {
        var due = EvaluationClock.of(standing.line().dueOn(), LocalDate.now(clock));
        alerts.due(standing, due);
        due.nextChange()
                .ifPresent(when -> jobs.requestAt(Lines.JOB, standing.line().product(), when));
    }
}
