package org.gradewatch.api.studies;

import java.time.Instant;
import java.util.List;
import org.gradewatch.api.Editable;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.jspecify.annotations.Nullable;

/**
 * A study as the API shows it. Lists leave the draft out.
 *
 * @param upToDate whether the draft reflects the settings and every specimen that has arrived
 * @param specimenCount in the draft, without voided specimens
 * @param digest of the draft's inputs; publishing asks for it
 * @param problem why the draft cannot be brought up to date
 */
public record StudyView(
        String name,
        List<String> samples,
        DerivationSettings settings,
        List<SampleStatus> inputs,
        boolean upToDate,
        int specimenCount,
        @Nullable String digest,
        @Nullable Instant derivedAt,
        @Nullable Integer latestVersion,
        @Nullable String problem,
        @Nullable DerivationResult draft)
        implements Editable {
    @Override
    public StudyDefinition editable() {
        return new StudyDefinition(samples, settings);
    }
}
