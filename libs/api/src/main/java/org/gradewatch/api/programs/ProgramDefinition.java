package org.gradewatch.api.programs;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer asks a program to watch.
 *
 * @param firstPlace the first sample of the series to judge; 1 if absent
 * @param version the latest at the time of setting up, if absent
 * @param species those to compare, in place of the ones that control each property
 * @param leastPieces what makes a sample large enough to clear a shift
 * @param approvedOn the start of the five-year cycle, in place of the version's
 * @param untested how to watch a cell that the version did not test
 */
public record ProgramDefinition(
        String study,
        Grade grade,
        NominalSize size,
        List<Property> properties,
        @Nullable String series,
        @Nullable Integer firstPlace,
        @Nullable Integer version,
        @Nullable List<String> species,
        @Nullable Integer leastPieces,
        @Nullable LocalDate approvedOn,
        @Nullable UntestedCell untested) {

    /** Those of X11.2.2.1. */
    public static final List<Property> WATCHABLE =
            List.of(Property.MOR, Property.MOE, Property.UTS, Property.UCS, Property.SPECIFIC_GRAVITY);

    private static final Pattern PLACE = Pattern.compile("[1-9][0-9]{0,8}");

    /** Of a cell that the version tested. */
    public ProgramDefinition(
            String study,
            Grade grade,
            NominalSize size,
            List<Property> properties,
            @Nullable String series,
            @Nullable Integer firstPlace,
            @Nullable Integer version,
            @Nullable List<String> species,
            @Nullable Integer leastPieces,
            @Nullable LocalDate approvedOn) {
        this(study, grade, size, properties, series, firstPlace, version, species, leastPieces, approvedOn, null);
    }

    public GradeSize cell() {
        return new GradeSize(grade, size);
    }

    public int startingPlace() {
        return Objects.requireNonNullElse(firstPlace, 1);
    }

    /** Whether the series brings this sample to the program by itself. */
    public boolean seriesBrings(String sample) {
        return Optional.of(sample)
                .filter(name -> series != null && name.startsWith(series + "."))
                .map(name -> name.substring(
                        name.indexOf('.', Objects.requireNonNull(series).length()) + 1))
                .filter(place -> PLACE.matcher(place).matches() && Integer.parseInt(place) >= startingPlace())
                .isPresent();
    }
}
