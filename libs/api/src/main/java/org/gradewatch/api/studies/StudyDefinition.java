package org.gradewatch.api.studies;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.gradewatch.standards.d1990.DerivationSettings;

/** What an engineer asks of a study. In a request, the settings' keys stand beside {@code samples}. */
public record StudyDefinition(
        List<String> samples, @JsonUnwrapped DerivationSettings settings) {
    public StudyDefinition {
        samples = samples.stream().sorted().toList();
    }
}
