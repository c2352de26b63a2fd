package org.gradewatch.cli.demo;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.events.AlertType;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.comparison.PropertyResult;

/** Prints the story. Every value, verdict and alert in it is what the system answered. */
final class Narrator {
    private static final int WIDTH = 100;

    /** The other alerts' messages repeat the verdict that was just told. */
    private static final Set<AlertType> TOLD_IN_FULL = Set.of(AlertType.ADVISORY, AlertType.DESIGN_VALUES_REVISED);

    private final PrintWriter out;
    private final Set<String> alertsTold = new HashSet<>();

    Narrator(PrintWriter out) {
        this.out = out;
    }

    void chapter(String title, String events) {
        out.println();
        out.println(title);
        say(events);
    }

    void say(String text) {
        var line = new StringBuilder(" ");
        for (String word : text.split(" (?!%)")) {
            if (line.length() + word.length() >= WIDTH) {
                out.println(line);
                line = new StringBuilder("   ");
            }
            line.append(' ').append(word);
        }
        out.println(line);
    }

    void designValues(int version, List<DesignValue> rows) {
        say("Version " + version + " is published. Its dry values for the tested cells:");
        out.println("    Grade  Size    Fb psi   Ft psi   Fc psi      E psi");
        for (DesignValue row : rows) {
            out.println(String.format(
                    Locale.ROOT,
                    "    %-6s %-5s %,8d %,8d %,8d %,10d",
                    row.grade(),
                    row.size(),
                    row.fbPsi(),
                    row.ftPsi(),
                    row.fcPsi(),
                    row.ePsi()));
        }
    }

    void pastYears(ProgramView program, List<Alert> alerts) {
        List<String> low = Objects.requireNonNull(program.pastVerdicts()).stream()
                .filter(verdict -> !verdict.low().isEmpty())
                .map(verdict -> String.valueOf(verdict.testedOn().getYear()))
                .toList();
        say("Years that were low: " + (low.isEmpty() ? "none" : String.join(", ", low)) + ". Alerts raised: "
                + alerts.size() + ". The stage is \"" + Formats.key(program.stage()) + "\".");
    }

    void collection(SamplingPlan plan) {
        say("Plan " + plan.name() + " takes " + plan.planned() + " pieces from "
                + plan.pickLists().size() + " mills. The technician records " + plan.collected() + " as collected.");
    }

    void results(List<PropertyResult> results) {
        results.forEach(result -> say(result.summary()));
    }

    /** Tells those not told before. */
    void alerts(List<Alert> newestFirst) {
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            Alert alert = newestFirst.get(i);
            if (alertsTold.add(alert.id())) {
                say("ALERT " + Formats.key(alert.type()) + ": " + alert.headline()
                        + (TOLD_IN_FULL.contains(alert.type()) ? ". " + alert.message() : ""));
            }
        }
    }
}
