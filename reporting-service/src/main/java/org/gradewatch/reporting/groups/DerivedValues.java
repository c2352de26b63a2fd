package org.gradewatch.reporting.groups;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** A version of one of a group's studies, or its draft. */
public record DerivedValues(String study, @Nullable Integer version, DerivationResult result) {
    /** @param wanted a version's number or "draft"; absent for the latest version, or the draft if there is none */
    static Optional<DerivedValues> of(
            StudiesClient studies, GroupView group, @Nullable String study, @Nullable String wanted) {
        Comparator<StudyView> publishedFirst = Comparator.comparing(view -> view.latestVersion() == null);
        return (study == null ? group.studies().stream() : Stream.of(study))
                .flatMap(name -> Clients.find(() -> studies.get(name)).stream())
                .min(publishedFirst)
                .flatMap(view -> of(studies, view, wanted));
    }

    private static Optional<DerivedValues> of(StudiesClient studies, StudyView study, @Nullable String wanted) {
        Integer number = "draft".equals(wanted)
                ? null
                : wanted != null && wanted.matches("[1-9]\\d{0,8}") ? Integer.valueOf(wanted) : study.latestVersion();
        return Optional.ofNullable(
                        number == null
                                ? study.draft()
                                : studies.version(study.name(), number).result())
                .map(result -> new DerivedValues(study.name(), number, result));
    }

    public String title() {
        return version == null ? "the draft of " + study : new VersionId(study, version).toString();
    }
}
