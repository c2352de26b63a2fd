package org.gradewatch.monitoring.production;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d5456.ControlPlan;
import org.jspecify.annotations.Nullable;

/**
 * How an engineer sets up a line. On a line that exists, what is left out stays as it is.
 *
 * @param version by default the latest that has arrived, or else the first
 * @param lastEvaluatedOn for production that was evaluated before it came to be watched here
 * @param plant needed only where the qualification names none; by default the first that routine tests name
 */
public record LineSettings(
        String product,
        @Nullable Integer version,
        @Nullable List<String> series,
        @Nullable Double sigmas,
        @Nullable LocalDate startedOn,
        @Nullable LocalDate lastEvaluatedOn,
        @Nullable String plant) {
    private static final int MOST_SERIES = 20;
    private static final int LONGEST_PLANT = 200;
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    Line appliedTo(Line former, LocalDate today) {
        List<String> followed = Objects.requireNonNullElse(series, former.series());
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
                product,
                Objects.requireNonNullElse(version, former.version()),
                followed.stream()
                        .map(name -> Names.require("series", name))
                        .distinct()
                        .sorted()
                        .toList(),
                ControlPlan.requireSigmas(Objects.requireNonNullElse(sigmas, former.sigmas())),
                Objects.requireNonNullElse(startedOn, former.startedOn()),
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
            throw Problem.invalid(field, field + " must lie between " + earliest + " and today.");
        }
    }
}
