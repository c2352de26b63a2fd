package org.gradewatch.api.alerts;

import java.util.List;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.jspecify.annotations.Nullable;

/** The part of an alert's details that is laid out in tables. Which parts it has depends on its type. */
public record AlertFigures(
        @Nullable String productionLine,
        @Nullable List<Tested> results,
        @Nullable List<Revised> values,
        @Nullable AwaitedSignOff signOff) {
    /** One property of one cell against its baseline. */
    public record Tested(
            @Nullable String grade,
            @Nullable String size,
            String property,
            @Nullable Integer nBaseline,
            @Nullable Integer nNew,
            @Nullable Double shiftPct,
            @Nullable Double pValue,
            @Nullable Boolean actionLevelReached,
            @Nullable Supported designValue) {}

    public record Supported(
            String symbol,
            @Nullable Double publishedPsi,
            @Nullable Double supportedPsi,
            @Nullable Boolean atLeast) {}

    /** A design value, old beside new. */
    public record Revised(
            @Nullable String grade,
            @Nullable String size,
            String value,
            @Nullable Number oldPsi,
            @Nullable Number newPsi,
            @Nullable Double changePct) {}
}
