package org.gradewatch.monitoring.lines.setup;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.composite.CompositeValueChange;
import org.gradewatch.api.composite.LineSettings;
import org.gradewatch.api.composite.LineVersionChoice;
import org.gradewatch.monitoring.lines.HeldProductVersions;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineAlerts;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.evaluations.Evaluations;
import org.gradewatch.monitoring.lines.lots.Lots;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.d5456.ControlPlan;
import org.jspecify.annotations.Nullable;

/** Sets a line up, and moves it to a later version. */
@Singleton
class LineSetup {
    private final Lines lines;
    private final HeldProductVersions versions;
    private final LineStandings standings;
    private final Lots lots;
    private final Evaluations evaluations;
    private final LineHistory history;
    private final LineAlerts alerts;
    private final Jobs jobs;
    private final Clock clock;
    private final SignOffGate gate;

    LineSetup(
            Lines lines,
            HeldProductVersions versions,
            LineStandings standings,
            Lots lots,
            Evaluations evaluations,
            LineHistory history,
            LineAlerts alerts,
            Jobs jobs,
            Clock clock,
            SignOffGate gate) {
        this.gate = gate;
        this.lines = lines;
        this.versions = versions;
        this.standings = standings;
        this.lots = lots;
        this.evaluations = evaluations;
        this.history = history;
        this.alerts = alerts;
        this.jobs = jobs;
        this.clock = clock;
    }

    /** Answers whether the line is new. */
    boolean put(String name, LineSettings settings, String by) {
        String product = Names.require("product", settings.product());
        lines.lock(name);
        lines.lockProduct(product);
        lines.nameFor(product).filter(other -> !other.equals(name)).ifPresent(other -> {
            throw Problem.conflict("The line " + other + " already watches " + product + ". Add series to that line,"
                    + " or qualify another plant as a product of its own (D5456 1.5).");
        });
        LocalDate today = LocalDate.now(clock);
        int latest = versions.latest(product).orElse(1);
        Optional<Line> former = lines.named(name);
        Line line = LineChanges.apply(
                settings,
                former.map(found -> found.product().equals(product) ? found : found.pinnedTo(latest))
                        .orElse(new Line(
                                name, product, latest, List.of(), ControlPlan.USUAL_SIGMAS, today, null, null)),
                today);
        requireQualifiedPlant(line, settings.plant());
        if (!former.equals(Optional.of(line))) {
            former.ifPresent(found -> requireSameBasis(found, line));
            lines.save(line);
            history.add(
                    name,
                    by,
                    summary(line, former.isEmpty()),
                    Change.saved("line", former.orElse(null), line, "production-lines", name));
            jobs.request(Lines.JOB, product);
        }
        return former.isEmpty();
    }

    void pin(String name, LineVersionChoice choice, String by) {
        String reason = Reasons.require("reason", choice.reason());
        LineStanding before = standings.require(lines.locked(name));
        if (choice.version() <= before.line().version()) {
            throw Problem.conflict("The line is on version " + before.line().version() + "; choose a later one.");
        }
        boolean restart = Boolean.TRUE.equals(choice.newProduction());
        Line pinned = before.line().pinnedTo(choice.version());
        LineStanding after = standings.require(restart ? pinned.restartedOn(LocalDate.now(clock)) : pinned);
        gate.requireOpen(pinned.signOffSubject());
        boolean reduced = !before.values().equals(before.version().values());
        if ((reduced || restart)
                && before.version().samples().containsAll(after.version().samples())) {
            throw Problem.conflict("Version " + choice.version() + " rests on no new sample, so it cannot "
                    + (reduced ? "replace values that production has reduced" : "stand for new production")
                    + ". A new qualification is needed (D5456 6.1).");
        }
        if (reduced && undoesUnseen(before, after)) {
            throw Problem.conflict(
                    "Version " + choice.version() + " was published before the last evaluation, and would raise"
                            + " a reduced value on some of the same tests. Publish the product again, so that this is checked.");
        }
        lines.save(after.line());
        if (restart) {
            lots.endPeriod(name);
        }
        history.add(
                name,
                by,
                "Moved to version " + choice.version() + (restart ? ", as new production" : ""),
                LineHistory.change("line.version_chosen", name)
                        .because(reason)
                        .from(before.line())
                        .to(after.line()));
        alerts.pinned(after, CompositeValueChange.between(before.values(), after.values()), reason);
        jobs.request(Lines.JOB, pinned.product());
    }

    /** Publishing checks a draft against the reductions until then, so it cannot have seen a later one. */
    private boolean undoesUnseen(LineStanding before, LineStanding after) {
        String line = before.line().name();
        return !Collections.disjoint(before.version().samples(), after.version().samples())
                && CompositeValueChange.between(before.values(), after.values()).stream()
                        .anyMatch(CompositeValueChange::rises)
                && evaluations.numbered(line, evaluations.countOn(line)).stream()
                        .anyMatch(last ->
                                last.recordedAt().isAfter(after.version().publishedAt()));
    }

    private void requireQualifiedPlant(Line line, @Nullable String asked) {
        String qualified =
                standings.find(line).map(LineStanding::qualifiedPlant).orElse(null);
        if (asked != null && qualified != null && !qualified.equalsIgnoreCase(asked.strip())) {
            throw Problem.invalid(
                    "plant",
                    "The product was qualified for " + qualified
                            + ". Qualify another plant as a product of its own (D5456 1.5).");
        }
    }

    private void requireSameBasis(Line former, Line line) {
        boolean same = former.product().equals(line.product())
                && former.version() == line.version()
                && former.startedOn().equals(line.startedOn())
                && Objects.equals(former.lastEvaluatedOn(), line.lastEvaluatedOn());
        if (!same && (lots.count(line.name()) > 0 || evaluations.countOn(line.name()) > 0)) {
            throw Problem.conflict("The line is in use, so only its series, sigmas and plant can be changed here."
                    + " A later version is chosen with a reason.");
        }
    }

    private static String summary(Line line, boolean created) {
        return (created ? "Set up for " : "Changed to ") + line.product() + " version " + line.version()
                + (line.plant() == null ? "" : " at " + line.plant())
                + ", with control levels at " + line.sigmas() + " standard deviations, following "
                + (line.series().isEmpty() ? "no series" : String.join(", ", line.series()));
    }
}
