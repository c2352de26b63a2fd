package org.gradewatch.api.composite;

import java.util.List;
import org.gradewatch.api.studies.SampleStatus.SampleState;

/**
 * What is held of one of a product's samples.
 *
 * @param count like the digest, it includes voided specimens
 */
public record ProductInput(
        String sample,
        SampleState state,
        int count,
        String digest,
        List<String> voidedSpecimenIds,
        int unresolvedRejections) {}
