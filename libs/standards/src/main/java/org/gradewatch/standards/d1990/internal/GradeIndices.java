package org.gradewatch.standards.d1990.internal;

import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.specimens.Grade;

/** The assigned index of each grade: the engineer's, or else the usual one. */
public record GradeIndices(List<GradeDefinition> given, Rules rules) {
    private static final List<GradeDefinition> UPPER_GRADES = List.of(
            new GradeDefinition(Grade.SS, 65.0, 78.0),
            new GradeDefinition(Grade.NO_1, 55.0, 62.0),
            new GradeDefinition(Grade.NO_2, 45.0, 49.0));

    public Optional<GradeDefinition> definition(Grade grade) {
        return find(given, grade).or(() -> standard(grade)).or(() -> lightFraming(grade));
    }

    /** Empty where the grade has no index of that kind. */
    public Optional<Double> gqi(Grade grade, boolean compression) {
        return definition(grade).map(found -> compression ? found.compressionGqi() : found.bendingGqi());
    }

    /** Whether it is one of the five standard grades, with its usual indices. */
    public boolean isStandard(Grade grade) {
        return standard(grade).isPresent() && standard(grade).equals(definition(grade));
    }

    public boolean lacksOnlyCompression(Grade grade) {
        return definition(grade).isPresent() && gqi(grade, true).isEmpty();
    }

    /** A compression index of 28 is the one that gives the published Fc of No.3 and Stud from that of No.2. */
    private Optional<GradeDefinition> standard(Grade grade) {
        if (grade.equals(Grade.NO_3) || grade.equals(Grade.STUD)) {
            return Optional.of(
                    new GradeDefinition(grade, 26.0, Correction.LOW_GRADE_COMPRESSION.isMadeIn(rules) ? 28.0 : 30.0));
        }
        return find(UPPER_GRADES, grade);
    }

    private Optional<GradeDefinition> lightFraming(Grade grade) {
        return Correction.LIGHT_FRAMING_INDICES.isMadeIn(rules) && GradeDefinition.lightFramingGqi(grade) != null
                ? Optional.of(new GradeDefinition(grade, null, null))
                : Optional.empty();
    }

    private static Optional<GradeDefinition> find(List<GradeDefinition> definitions, Grade grade) {
        return definitions.stream().filter(each -> each.grade().equals(grade)).findFirst();
    }
}
