package org.gradewatch.standards.d1990.comparison;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What is compared, and how it is adjusted. Whatever is left out follows from the baseline's own pieces. */
public final class ComparisonSettings {
    /** Those that X11.2.2.1 names. */
    static final List<Property> MONITORED =
            List.of(Property.MOR, Property.MOE, Property.UTS, Property.UCS, Property.SPECIFIC_GRAVITY);

    private DerivationSettings derivation = DerivationSettings.DEFAULTS;
    private @Nullable Grade grade;
    private @Nullable NominalSize size;
    private List<Property> properties = List.of();
    private @Nullable Map<Property, List<String>> species;
    private @Nullable Map<Property, Double> publishedPsi;

    private Map<Property, LocalDate> approvedOn = Map.of();
    private @Nullable UntestedCell untested;

    private ComparisonSettings() {}

    public static ComparisonSettings defaults() {
        return new ComparisonSettings();
    }

    /** The settings of the version, by which both sides are adjusted. */
    public ComparisonSettings withDerivation(DerivationSettings settings) {
        ComparisonSettings copy = copy();
        copy.derivation = settings;
        return copy;
    }

    /** Either may be null where the baseline has only one. */
    public ComparisonSettings withCell(@Nullable Grade cellGrade, @Nullable NominalSize cellSize) {
        ComparisonSettings copy = copy();
        copy.grade = cellGrade;
        copy.size = cellSize;
        return copy;
    }

    /** None means all that the baseline measured. */
    public ComparisonSettings withProperties(List<Property> compared) {
        for (Property property : compared) {
            if (!MONITORED.contains(property)) {
                throw new InvalidInputException(
                        "properties",
                        property.key() + " cannot be compared: use mor, moe, uts, ucs or specific_gravity");
            }
        }
        ComparisonSettings copy = copy();
        copy.properties = compared.stream().distinct().toList();
        return copy;
    }

    /** In place of the controlling species. A property with none keeps all that the baseline's cell has. */
    public ComparisonSettings withSpecies(Map<Property, List<String>> kept) {
        ComparisonSettings copy = copy();
        copy.species = kept.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
        return copy;
    }

    /** The same species for every property. None changes nothing. */
    public ComparisonSettings withSpecies(List<String> kept) {
        return kept.isEmpty()
                ? this
                : withSpecies(MONITORED.stream().collect(Collectors.toMap(property -> property, property -> kept)));
    }

    /** The cell's dry Fb, Ft, Fc and E, by the property each rests on, in place of those the baseline gives. */
    public ComparisonSettings withPublishedPsi(Map<Property, Double> designValues) {
        designValues.forEach((property, psi) -> {
            if (DesignValues.of(property).isEmpty() || !(psi >= 0 && Double.isFinite(psi))) {
                throw new InvalidInputException("published", psi + " psi is no design value for " + property.label());
            }
        });
        ComparisonSettings copy = copy();
        copy.publishedPsi = Map.copyOf(designValues);
        return copy;
    }

    /** Marks those of the {@linkplain #withPublishedPsi design values} that are the authority's, with the day of their approval. */
    public ComparisonSettings withApprovals(Map<Property, LocalDate> days) {
        ComparisonSettings copy = copy();
        copy.approvedOn = Map.copyOf(days);
        return copy;
    }

    /** How to watch a cell that the baseline need not have tested. Null compares with the cell's own pieces. */
    public ComparisonSettings withUntested(@Nullable UntestedCell way) {
        ComparisonSettings copy = copy();
        copy.untested = way;
        return copy;
    }

    @Nullable
    LocalDate approvedOn(Property property) {
        return approvedOn.get(property);
    }

    @Nullable
    UntestedCell untested() {
        return untested;
    }

    DerivationSettings derivation() {
        return derivation;
    }

    @Nullable
    Grade grade() {
        return grade;
    }

    @Nullable
    NominalSize size() {
        return size;
    }

    List<Property> properties() {
        return properties;
    }

    @Nullable
    Map<Property, List<String>> species() {
        return species;
    }

    @Nullable
    Map<Property, Double> publishedPsi() {
        return publishedPsi;
    }

    private ComparisonSettings copy() {
        var copy = new ComparisonSettings();
        copy.derivation = derivation;
        copy.grade = grade;
        copy.size = size;
        copy.properties = properties;
        copy.species = species;
        copy.publishedPsi = publishedPsi;
        copy.approvedOn = approvedOn;
        copy.untested = untested;
        return copy;
    }
}
