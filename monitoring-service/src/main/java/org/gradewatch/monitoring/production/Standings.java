package org.gradewatch.monitoring.production;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.gradewatch.platform.http.Problem;

/** Finds the values that a line is held to now. */
@Singleton
class Standings {
    private final HeldProductVersions versions;
    private final Evaluations evaluations;
    private final QualifiedPlants plants;

    Standings(HeldProductVersions versions, Evaluations evaluations, QualifiedPlants plants) {
        this.versions = versions;
        this.evaluations = evaluations;
        this.plants = plants;
    }

    Optional<Standing> find(Line line) {
        return versions.find(line.product(), line.version())
                .map(version -> new Standing(
                        line, version, evaluations.latestValues(line).orElse(version.values()), plants.of(version)));
    }

    Standing require(Line line) {
        return find(line).orElseThrow(() -> Problem.conflict(awaited(line)));
    }

    static String awaited(Line line) {
        return "Version " + line.version() + " of the product " + line.product()
                + " is not published, or has not arrived yet.";
    }
}
