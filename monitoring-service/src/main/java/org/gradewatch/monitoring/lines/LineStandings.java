package org.gradewatch.monitoring.lines;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d5456.ValueInForce;

/** Finds the values that a line is held to now. */
@Singleton
public class LineStandings {
    private final HeldProductVersions versions;
    private final Sql sql;
    private final QualifiedPlants plants;

    LineStandings(HeldProductVersions versions, Sql sql, QualifiedPlants plants) {
        this.versions = versions;
        this.sql = sql;
        this.plants = plants;
    }

    public Optional<LineStanding> find(Line line) {
        return versions.find(line.product(), line.version())
                .map(version -> new LineStanding(
                        line, version, evaluatedValues(line).orElse(version.values()), plants.of(version)));
    }

    public LineStanding require(Line line) {
        return find(line).orElseThrow(() -> Problem.conflict(awaited(line)));
    }

    public static String awaited(Line line) {
        return "Version " + line.version() + " of the product " + line.product()
                + " is not published, or has not arrived yet.";
    }

    private Optional<List<ValueInForce>> evaluatedValues(Line line) {
        return sql.first(
                "select values_after from production_evaluation where line = ? and version = ? order by number desc limit 1",
                row -> List.of(row.json("values_after", ValueInForce[].class)),
                line.name(),
                line.version());
    }
}
