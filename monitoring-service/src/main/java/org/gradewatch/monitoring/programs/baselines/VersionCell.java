package org.gradewatch.monitoring.programs.baselines;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.Watching;
import org.gradewatch.standards.d1990.AdjustedSpecimen;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * How pieces of one cell are compared under one version: by its settings, its controlling species and its values.
 *
 * @param namedSpecies those that a program names in place of the controlling ones
 */
public record VersionCell(
        HeldVersion version,
        GradeSize cell,
        @Nullable List<String> namedSpecies,
        @Nullable UntestedCell untested) {
    private static final Map<Property, AllowableProperty> RESTS_ON = Map.of(
            Property.MOR, AllowableProperty.FB,
            Property.UTS, AllowableProperty.FT,
            Property.UCS, AllowableProperty.FC,
            Property.MOE, AllowableProperty.E);

    public VersionCell(HeldVersion version, GradeSize cell, @Nullable List<String> namedSpecies) {
        this(version, cell, namedSpecies, null);
    }

    /** The program's own cell. */
    public static VersionCell watchedBy(ProgramDefinition program, HeldVersion version) {
        return new VersionCell(version, program.cell(), program.species(), program.untested());
    }

    /** A cell of Stage 2 or 3. A shift that was found through the size model is evaluated through it. */
    public static VersionCell evaluatedBy(ProgramDefinition program, HeldVersion version, GradeSize cell) {
        return cell.equals(program.cell()) && program.untested() == UntestedCell.SIZE_MODEL
                ? watchedBy(program, version)
                : new VersionCell(version, cell, program.species());
    }

    public ComparisonSettings settings(List<Property> properties) {
        Map<Property, List<String>> species = new EnumMap<>(Property.class);
        properties.forEach(property -> species.put(property, species(property)));
        Map<Property, LocalDate> approvals = new EnumMap<>(Property.class);
        watched()
                .forEach((property, value) ->
                        Optional.ofNullable(value.approvedOn()).ifPresent(day -> approvals.put(property, day)));
        return ComparisonSettings.defaults()
                .withDerivation(version.published().settings())
                .withCell(cell.grade(), cell.size())
                .withProperties(properties)
                .withSpecies(species)
                .withPublishedPsi(publishedPsi())
                .withApprovals(approvals)
                .withUntested(untested);
    }

    /** The approved values, and the version's where there are none. */
    public Map<Property, Watching.WatchedValue> watched() {
        Map<Property, Watching.WatchedValue> watched = new EnumMap<>(Property.class);
        RESTS_ON.forEach((property, allowable) -> {
            Integer derived =
                    version.dryValues(cell).map(row -> row.value(allowable)).orElse(null);
            Double approved = version.approvedValues(cell)
                    .map(row -> row.value(allowable))
                    .orElse(null);
            if (approved != null) {
                watched.put(
                        property,
                        new Watching.WatchedValue(
                                allowable.label(),
                                approved,
                                version.approvedOn(cell).orElseThrow(),
                                derived));
            } else if (derived != null) {
                watched.put(property, new Watching.WatchedValue(allowable.label(), derived, null, derived));
            }
        });
        return watched;
    }

    public Map<Property, Double> publishedPsi() {
        Map<Property, Double> published = new EnumMap<>(Property.class);
        watched().forEach((property, value) -> published.put(property, value.psi()));
        return published;
    }

    /** Whether the version's pieces give a property to compare with. */
    public boolean hasBaseline(List<Specimen> old, Property property) {
        return untested == UntestedCell.SIZE_MODEL
                ? UntestedCell.testedAmong(old).stream()
                        .filter(tested -> tested.grade().equals(cell.grade()))
                        .anyMatch(tested -> new VersionCell(version, tested, namedSpecies).count(old, property) > 0)
                : count(old, property) > 0;
    }

    /** How many of these pieces are compared for a property. */
    public int count(List<Specimen> pieces, Property property) {
        return count(pieces, species(property), piece -> piece.value(property) != null);
    }

    /** How many pieces of the whole species group have a property; none if none of them can be compared. */
    public int countInGroup(List<Specimen> pieces, Property property) {
        return count(pieces, property) == 0 ? 0 : count(pieces, group(), piece -> piece.value(property) != null);
    }

    /** How many pieces of the species group raise a concern. */
    public int count(List<Specimen> pieces, Concern concern) {
        return count(pieces, group(), piece -> piece.concerns().contains(concern));
    }

    private boolean holds(Specimen piece) {
        return cell.grade().equals(piece.grade())
                && cell.size().equals(piece.size())
                && piece.product() == null
                && piece.orientation() != Orientation.FLAT;
    }

    private int count(List<Specimen> pieces, List<String> species, Predicate<AdjustedSpecimen> test) {
        var adjuster = SpecimenAdjuster.withoutGradeQuality(version.published().settings(), List.of());
        return (int) pieces.stream()
                .filter(piece -> holds(piece) && piece.species() != null && species.contains(piece.species()))
                .map(adjuster::adjust)
                .filter(test)
                .count();
    }

    private List<String> group() {
        return version.published().species();
    }

    /** For MOE, those of the median. Where the version tested no such property, all of its species. */
    private List<String> species(Property property) {
        if (namedSpecies != null) {
            return namedSpecies;
        }
        Statistic statistic = property == Property.MOE ? Statistic.MEDIAN : Statistic.TOLERANCE_LIMIT;
        return version.published().characteristicValues().stream()
                .filter(value -> value.grade().equals(cell.grade())
                        && value.property() == property
                        && value.statistic() == statistic)
                .map(CharacteristicValue::controllingSpecies)
                .filter(controlling -> !controlling.isEmpty())
                .findFirst()
                .orElse(version.published().species());
    }
}
