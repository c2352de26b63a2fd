package org.gradewatch.monitoring.programs.setup;

import java.time.Instant;
import java.util.List;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** What a program's definition must meet. */
public final class DefinitionChecks {
    private DefinitionChecks() {}

    /** Refuses what can be seen to be wrong without the baseline. */
    static void check(ProgramDefinition definition, Instant now) {
        List<Property> properties = definition.properties();
        List<String> species = definition.species();
        Names.require("study", definition.study());
        if (properties.isEmpty() || !ProgramDefinition.WATCHABLE.containsAll(properties)) {
            throw Problem.invalid("properties", "Choose one or more of mor, moe, uts, ucs and specific_gravity.");
        }
        if (properties.stream().distinct().count() < properties.size()) {
            throw Problem.invalid("properties", "Name each property once.");
        }
        if (definition.series() != null) {
            Names.require("series", definition.series());
        } else if (definition.firstPlace() != null) {
            throw Problem.invalid("first_place", "first_place needs a series.");
        }
        if (species != null && (species.isEmpty() || species.stream().anyMatch(String::isBlank))) {
            throw Problem.invalid(
                    "species", "Name at least one species, or leave species out for the controlling ones.");
        }
        requirePositive("first_place", definition.firstPlace());
        requirePositive("version", definition.version());
        requirePositive("least_pieces", definition.leastPieces());
        if (definition.approvedOn() != null) {
            FiveYearClock.requirePast(definition.approvedOn(), now);
        }
    }

    public static void requirePositive(String field, @Nullable Integer number) {
        if (number != null && number < 1) {
            throw Problem.invalid(field, field + " must be 1 or more.");
        }
    }
}
