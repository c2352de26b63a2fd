package org.gradewatch.api.sampling;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * What to collect at one mill. Its users see it, so it tells nothing of the rest of the plan.
 *
 * @param finished whether the plan takes no more pieces
 */
public record PickList(
        String plan,
        String mill,
        String millName,
        List<String> species,
        Grade grade,
        NominalSize size,
        @Nullable LocalDate dueOn,
        int pieces,
        @Nullable Integer collected,
        boolean finished) {
    /** Numbered within the mill, since a number that ran through the plan would tell its size. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public List<String> specimenIds() {
        return IntStream.rangeClosed(1, pieces)
                .mapToObj(number -> plan + "-" + mill + "-" + (number < 10 ? "0" : "") + number)
                .toList();
    }
}
