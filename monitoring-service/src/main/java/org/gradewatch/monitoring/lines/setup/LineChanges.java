package org.gradewatch.monitoring.lines.setup;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.composite.LineSettings;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d5456.ControlPlan;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Checks an engineer's settings, and lays them over a line. */
final class LineChanges {
    private static final int MOST_SERIES = 20;
    private static final int LONGEST_PLANT = 200;
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private LineChanges() {}

    static Line apply(LineSettings settings, Line former, LocalDate today) {
        String plant = settings.plant();
        LocalDate lastEvaluatedOn = settings.lastEvaluatedOn();
        List<String> followed = Objects.requireNonNullElse(settings.series(), former.series());
        if (followed.size() > MOST_SERIES) {
            throw Problem.invalid("series", "A line follows at most " + MOST_SERIES + " series.");
        }
        if (plant != null
                && (plant.isBlank()
                        || plant.length() > LONGEST_PLANT
                        || plant.chars().anyMatch(Character::isISOControl))) {
            throw Problem.invalid("plant", "Name the plant as its pieces name their mill, on one line.");
        }
        var line = new Line(
                former.name(),
                settings.product(),
                Objects.requireNonNullElse(settings.version(), former.version()),
                followed.stream()
                        .map(name -> Names.require("series", name))
                        .distinct()
                        .sorted()
                        .toList(),
                ControlPlan.requireSigmas(Objects.requireNonNullElse(settings.sigmas(), former.sigmas())),
                Objects.requireNonNullElse(settings.startedOn(), former.startedOn()),
                lastEvaluatedOn != null ? lastEvaluatedOn : former.lastEvaluatedOn(),
                plant != null ? plant.strip() : former.plant());
        if (line.version() < 1) {
            throw Problem.invalid("version", "Versions count from 1.");
        }
        requireBetween("started_on", line.startedOn(), EARLIEST, today);
        requireBetween("last_evaluated_on", line.lastEvaluatedOn(), line.startedOn(), today);
        return line;
    }

    /** A day's grace lets a mill east of Greenwich give its own date. */
    private static void requireBetween(String field, @Nullable LocalDate day, LocalDate earliest, LocalDate today) {
        if (day != null && (day.isBefore(earliest) || day.isAfter(today.plusDays(1)))) {
            throw new InvalidInputException(
                    field, Message.of("{} must lie between {earliest} and today.", field, earliest));
        }
    }
}
