package org.gradewatch.derivation.studies;

import java.util.List;
import java.util.SortedMap;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.standards.d1990.DerivationSettings;

/**
 * Everything that a draft or a version follows from. Its digest is theirs. Closing a sample changes no value, so
 * whether a sample is closed is no part of it.
 *
 * @param unresolvedRejections by sample, for those that a series closed with any
 */
public record StudyInputs(
        DerivationSettings settings, List<Input> samples, SortedMap<String, Integer> unresolvedRejections) {

    public List<String> sampleNames() {
        return samples.stream().map(Input::sample).toList();
    }
}
