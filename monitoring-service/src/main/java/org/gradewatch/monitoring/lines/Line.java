package org.gradewatch.monitoring.lines;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.standards.d5456.CumulativeEvaluation;
import org.jspecify.annotations.Nullable;

/**
 * The watch over the production of one composite lumber product (D5456 Section 10), as it is stored.
 *
 * @param lastEvaluatedOn absent until the first cumulative evaluation of this production
 * @param plant the one that is watched, where the qualification names none
 */
public record Line(
        String name,
        String product,
        int version,
        List<String> series,
        double sigmas,
        LocalDate startedOn,
        @Nullable LocalDate lastEvaluatedOn,
        @Nullable String plant) {

    public LocalDate dueOn() {
        return lastEvaluatedOn == null
                ? CumulativeEvaluation.firstDue(startedOn)
                : CumulativeEvaluation.nextDue(lastEvaluatedOn);
    }

    public SignOffSubject signOffSubject() {
        return new SignOffSubject(SignOffSubject.Kind.PRODUCT, product, version);
    }

    /** For while the line waits for that. */
    public String awaitingSignOff() {
        return "No lot is checked or cleared for shipping until "
                + signOffSubject().title() + " is signed off.";
    }

    public Line evaluatedOn(LocalDate day) {
        return new Line(name, product, version, series, sigmas, startedOn, day, plant);
    }

    public Line pinnedTo(int other) {
        return new Line(name, product, other, series, sigmas, startedOn, lastEvaluatedOn, plant);
    }

    public Line restartedOn(LocalDate day) {
        return new Line(name, product, version, series, sigmas, day, null, plant);
    }

    Line at(String named) {
        return new Line(name, product, version, series, sigmas, startedOn, lastEvaluatedOn, named);
    }
}
