package org.gradewatch.reporting.studies;

import java.util.List;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A study's draft, or one of its versions. The two have the same pages and routes below them.
 *
 * @param version absent for the draft
 * @param result absent until a draft has been derived
 */
public record ShownResult(
        String study,
        @Nullable VersionView version,
        @Nullable DerivationResult result) {

    static ShownResult of(StudyView study) {
        return new ShownResult(study.name(), null, study.draft());
    }

    static ShownResult of(VersionView version) {
        return new ShownResult(version.study(), version, version.result());
    }

    public String path() {
        return version == null
                ? Urls.of("/studies/{}", study)
                : Urls.of("/studies/{}/versions/{}", study, version.version());
    }

    public List<Waiver> waivers() {
        return version == null ? List.of() : version.waivers();
    }

    /** Why a version was published without a required check. */
    List<UnrunReason> reasons() {
        return version == null ? List.of() : version.allReasons();
    }

    /** All of the working, or that of one value or one specimen. */
    Working working(StudiesClient studies, @Nullable String value, @Nullable String specimen, @Nullable String sample) {
        return version == null
                ? studies.working(study, value, specimen, sample)
                : studies.versionWorking(study, version.version(), value, specimen, sample);
    }

    List<CellDistribution> distributions(StudiesClient studies) {
        return (version == null ? studies.plots(study) : studies.versionPlots(study, version.version())).items();
    }
}
