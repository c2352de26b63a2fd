package org.gradewatch.cli.derive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings of grades and their quality. */
final class GradeOptions {
    private static final String DEFINE_GRADE = "--define-grade";

    @Option(
            names = DEFINE_GRADE,
            paramLabel = "GRADE=B,C",
            mapFallbackValue = "",
            description =
                    "A grade with its assigned GQI in bending and in compression, such as Construction=34,56. Construction, Standard and Utility may be named alone, and then get no Fc.")
    private Map<Grade, String> grades = new LinkedHashMap<>();

    @Option(
            names = "--edition",
            paramLabel = "EDITION",
            description = "Whose GQI rule applies: d1990-16 (the default) or d1990-00.")
    private @Nullable String edition;

    @Option(
            names = "--moe-gqi-model",
            paramLabel = "MODEL",
            description = "How a high GQI lowers MOE: equation-1 (the default) or appendix-x12.")
    private @Nullable String moeGqiModel;

    DerivationSettings applyTo(DerivationSettings base) {
        return base.toBuilder()
                .grades(
                        grades.isEmpty()
                                ? base.grades()
                                : grades.entrySet().stream()
                                        .map(GradeOptions::definition)
                                        .toList())
                .edition(Typed.choice("--edition", edition, base.edition()))
                .moeGqiModel(Typed.choice("--moe-gqi-model", moeGqiModel, base.moeGqiModel()))
                .build();
    }

    private static GradeDefinition definition(Map.Entry<Grade, String> given) {
        List<Double> indices = given.getValue().isBlank() ? List.of() : Typed.numbers(DEFINE_GRADE, given.getValue());
        if (indices.size() > 2 || (indices.size() < 2 && GradeDefinition.lightFramingGqi(given.getKey()) == null)) {
            throw new InvalidInputException(
                    DEFINE_GRADE,
                    "give " + given.getKey() + " two indices, for bending and compression, such as 34,56");
        }
        return new GradeDefinition(
                given.getKey(), indices.isEmpty() ? null : indices.get(0), indices.size() < 2 ? null : indices.get(1));
    }
}
