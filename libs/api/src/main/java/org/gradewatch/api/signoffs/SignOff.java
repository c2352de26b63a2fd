package org.gradewatch.api.signoffs;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.UnrunReason;
import org.jspecify.annotations.Nullable;

/** @param reasons why the approver accepts it although these required checks did not run; absent if none was needed */
public record SignOff(
        String by,
        Instant at,
        @Nullable String note,
        @Nullable List<UnrunReason> reasons) {
    /** Those that were given before, and then those that these sign-offs gave. */
    public static List<UnrunReason> reasonsAfter(List<UnrunReason> earlier, List<SignOff> signOffs) {
        return Stream.concat(
                        earlier.stream(),
                        signOffs.stream()
                                .flatMap(one -> Stream.ofNullable(one.reasons()).flatMap(List::stream)))
                .toList();
    }
}
