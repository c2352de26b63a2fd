package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunReason;
import org.jspecify.annotations.Nullable;

/** A study's draft, or one of its versions, as the API gave it. The two have the same pages and routes below them. */
record Source(String study, @Nullable Integer version, JsonNode json) {

    static String path(String study, @Nullable Integer version) {
        return version == null ? Urls.of("/studies/{}", study) : Urls.of("/studies/{}/versions/{}", study, version);
    }

    String path() {
        return path(study, version);
    }

    /** Why a version was published without a required check. A draft has none. */
    List<UnrunReason> reasons() {
        return json.path("reasons")
                .valueStream()
                .map(reason -> Json.read(reason, UnrunReason.class))
                .toList();
    }

    /** Empty until a draft has been derived. */
    Optional<DerivationResult> result() {
        return Optional.ofNullable(json.get(version == null ? "draft" : "result"))
                .map(result -> Json.read(result, DerivationResult.class));
    }
}
