package org.gradewatch.monitoring.programs.together;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.setup.DefinitionChecks;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** Finds the version that a step for a whole group asks for. */
@Singleton
class GroupVersions {
    private final HeldVersions versions;

    GroupVersions(HeldVersions versions) {
        this.versions = versions;
    }

    /** Call it outside a transaction. Without a number it is the study's latest. */
    HeldVersion require(GroupView group, String study, @Nullable Integer number) {
        DefinitionChecks.requirePositive("version", number);
        if (!group.studies().contains(study)) {
            throw Problem.invalid(
                    "study",
                    "The study " + study + " is not one of the group " + group.name()
                            + ". Add it in the group's settings.");
        }
        var id = new VersionId(
                study, number != null ? number : versions.of(study).latest().orElse(1));
        versions.awaitBriefly(id);
        HeldVersion version = versions.find(id)
                .orElseThrow(() -> Problem.conflict(
                        "There is no " + id + " yet. If it has just been published, try again shortly."));
        List<String> outsiders = group.outsiders(version.published().species());
        if (!outsiders.isEmpty()) {
            throw Problem.conflict(
                    "There are pieces of " + Omissions.named(outsiders) + " in " + id + ", which the group "
                            + group.name() + " does not name. Correct the group's species, or choose another study.");
        }
        return version;
    }
}
