package org.gradewatch.api.mills;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to record of a mill. A key that is left out keeps its value. A new mill needs a region and a production.
 *
 * @param productionMmbf if left out, that of the latest year given
 */
public record MillRequest(
        @Nullable String name,
        @Nullable String region,
        @Nullable Double productionMmbf,
        @Nullable Map<Integer, Double> productionByYear,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<String> species,

        @Nullable List<String> spellings,
        @Nullable Boolean active) {}
