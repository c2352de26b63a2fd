package org.gradewatch.api.composite;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.studies.SampleStatus.SampleState;

/**
 * What is held of one of a product's samples.
 *
 * @param count like the digest, it includes voided specimens
 * @param correctionIds the corrections made after the sample closed
 */
public record ProductInput(
        String sample,
        SampleState state,
        int count,
        String digest,
        List<String> voidedSpecimenIds,
        int unresolvedRejections,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> correctionIds) {
    public ProductInput {
        correctionIds = Objects.requireNonNullElse(correctionIds, List.of());
    }
}
