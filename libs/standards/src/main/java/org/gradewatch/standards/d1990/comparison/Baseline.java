package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.AdjustedSpecimen;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.AllowableValues;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One cell of the pieces that design values came from, ready to judge new samples (D1990 14.2.3). Both sides are
 * adjusted alike but without the grade quality factor, since lowering one side alone would hide a loss. Of a species
 * group, both keep the species that control the property, and the others are held against those. Safe to share between threads.
 */
public final class Baseline {
    private final DerivationSettings derivation;
    private final ComparedCell cell;
    private final SpecimenAdjuster adjuster;
    private final SampleDerivation sampleDerivation;
    private final Map<Property, Reference> references = new LinkedHashMap<>();
    private final boolean propertiesNamed;
    private final Set<String> species;
    private final Set<String> group;
    private final Side side;
    private final List<CellQuality> quality;
    private final ComparisonSettings settings;
    private final List<ComparedCell> drawnFrom;
    private final @Nullable AdviceAlone adviceAlone;

    private Baseline(List<Specimen> pieces, ComparisonSettings settings) {
        List<Specimen> study = List.copyOf(pieces);
        this.settings = settings;
        derivation = settings.derivation();
        cell = ComparedCell.among(study, settings);
        adjuster = SpecimenAdjuster.withoutGradeQuality(derivation, study);
        sampleDerivation = new SampleDerivation(study, cell, settings);
        propertiesNamed = !settings.properties().isEmpty();
        group = study.stream()
                .flatMap(piece -> piece.cell().stream())
                .map(Cell::species)
                .collect(Collectors.toSet());
        drawnFrom = settings.untested() == UntestedCell.SIZE_MODEL ? cell.ofSameGrade(study) : List.of(cell);
        if (drawnFrom.isEmpty()) {
            throw new InvalidInputException(
                    "grade",
                    "the baseline has no piece of " + cell.grade()
                            + " in any size, so only the one-sample advice can watch it");
        }
        side = adjust(study, drawnFrom);
        quality = CellQuality.of(side.specimens(), derivation);
        adviceAlone = settings.untested() == UntestedCell.ADVICE_ONLY
                ? new AdviceAlone(study, cell, settings, sampleDerivation)
                : null;
        if (adviceAlone == null) {
            References.of(study, side, cell, settings)
                    .forEach(reference -> references.put(reference.property(), reference));
        }
        species = references.values().stream()
                .flatMap(reference -> reference.species().stream())
                .collect(Collectors.toSet());
    }

    /**
     * Takes all the pieces of a version; those of other cells are counted and left out.
     *
     * @throws InvalidInputException if the cell is unclear, or has no piece with a property that the settings name
     */
    public static Baseline of(List<Specimen> pieces, ComparisonSettings settings) {
        return new Baseline(pieces, settings);
    }

    /** Those that are compared. */
    public List<Property> properties() {
        return List.copyOf(references.keySet());
    }

    /** How many pieces a property is compared with; none if it is not compared. */
    public int pieces(Property property) {
        Reference reference = references.get(property);
        return reference == null ? 0 : reference.baseline().size();
    }

    /** How many pieces of the whole species group have a property; none if it is not compared. */
    public int piecesInGroup(Property property) {
        return references.containsKey(property) ? side.measurements(property).size() : 0;
    }

    /** Judges a closed sample. A property that it did not measure gets no result, and a diagnostic. */
    public Comparison compare(List<Specimen> sample) {
        Side fresh = adjust(sample);
        return adviceAlone == null ? ranked(fresh) : adviceAlone.compare(side, fresh);
    }

    private Comparison ranked(Side fresh) {
        List<PropertyResult> results = new ArrayList<>();
        List<Property> unmeasured = new ArrayList<>();
        List<OtherSpecies> others = new ArrayList<>();
        Map<String, ProofLevel> levels = new LinkedHashMap<>();
        boolean qualityInherited = false;
        for (Reference reference : references.values()) {
            Property property = reference.property();
            List<OtherSpecies> ofProperty = OtherSpecies.in(fresh, reference);
            others.addAll(ofProperty);
            Measurements values = fresh.measurements(property, reference.species());
            if (values.size() == 0) {
                unmeasured.add(property);
                continue;
            }
            DesignValueSupport support = null;
            AllowableProperty allowable = DesignValues.of(property).orElse(null);
            if (allowable != null) {
                SampleDerivation.Supported supported = sampleDerivation.of(values.pieces());
                qualityInherited |= supported.qualityInherited();
                support = supported
                        .values()
                        .support(property, allowable.label(), reference.publishedPsi())
                        .approved(settings.approvedOn(property));
            }
            var comparison = new PropertyComparison(reference, values, derivation);
            comparison.level().ifPresent(level -> levels.put(property.label(), level));
            results.add(comparison.result(
                    support,
                    cell.size(),
                    ofProperty,
                    fresh.measurements(property).size()));
        }
        others.forEach(
                other -> Optional.ofNullable(other.level()).ifPresent(level -> levels.put(other.label(), level)));

        List<Property> compared = results.stream().map(PropertyResult::property).toList();
        var checks = new ComparisonChecks(side, fresh);
        checks.measured(unmeasured, propertiesNamed || results.isEmpty());
        checks.enoughPieces(compared, derivation.leastCellPieces());
        checks.controllingShare(results);
        checks.proofLevels(levels);
        checks.add(OtherSpecies.diagnostic(others, unsampledSpecies(fresh)));
        checks.add(testMethod(fresh, compared));
        checks.add(SampleQualityCheck.of(quality, CellQuality.of(fresh.specimens(), derivation), qualityInherited));
        checks.pieces(compared);
        sizeModel().ifPresent(checks::add);
        return new Comparison(
                cell.grade(),
                cell.size(),
                results,
                side.makeUp(species),
                fresh.makeUp(species),
                checks.diagnostics(),
                settings.untested(),
                null);
    }

    /** Advice on an open sample, for each property that it has so far. The pieces are in their order of arrival. */
    public List<EarlyWarning> earlyWarnings(List<Specimen> soFar, int plannedPieces) {
        if (plannedPieces < 1) {
            throw new InvalidInputException("planned_pieces", "a sample is planned to have at least one piece");
        }
        Side fresh = adjust(soFar);
        List<EarlyWarning> warnings = new ArrayList<>();
        for (Reference reference : references.values()) {
            Measurements values = fresh.measurements(reference.property(), reference.species());
            if (values.size() > 0) {
                EarlyWarningCheck.of(reference, values, plannedPieces).ifPresent(warnings::add);
            }
        }
        return List.copyOf(warnings);
    }

    /** The baseline's own level in each property: of the whole, then of each region. */
    public List<SampleLevel> levels() {
        return levels(side);
    }

    /** The same for a sample, in the properties that it measured. */
    public List<SampleLevel> levelsOf(List<Specimen> sample) {
        return levels(adjust(sample));
    }

    /** The level that a property's design value stands for, if it has one. */
    public Optional<Double> publishedLevel(Property property) {
        return Optional.ofNullable(references.get(property))
                .map(Reference::publishedPsi)
                .map(psi -> SampleLevel.isFifthPercentile(property)
                        ? AllowableValues.impliedFifthPercentile(property, psi, cell.size(), derivation)
                        : psi);
    }

    private List<SampleLevel> levels(Side of) {
        return references.values().stream()
                .flatMap(one -> SampleLevels.of(
                        one.property(), of.measurements(one.property(), one.species()), derivation.pointEstimate())
                        .stream())
                .toList();
    }

    /** How many pieces and mills a sample needs to detect a loss against this baseline. */
    public Plan plan(PlanRequest request) {
        return plan(request, null);
    }

    /** @param leastPieces a program's own figure for a sample that can clear a shift, if it has one */
    public Plan plan(PlanRequest request, @Nullable Integer leastPieces) {
        if (adviceAlone != null) {
            throw new InvalidInputException(
                    "property", "the planner needs baseline pieces, and " + cell + " is watched by advice alone");
        }
        Reference reference = references.get(request.property());
        if (reference == null) {
            throw new InvalidInputException(
                    "property",
                    request.property().label() + " is not compared in " + cell + "; choose from "
                            + Sentences.labels(properties()));
        }
        int inGroup = piecesInGroup(request.property());
        return Planner.plan(
                reference.baseline(),
                request,
                new Planner.Demands(
                        Soundness.leastPieces(leastPieces, inGroup),
                        ComparisonChecks.leastRepresented(side.measurements(request.property())
                                .by(Specimen::mill)
                                .size()),
                        inGroup));
    }

    private Optional<Diagnostic> sizeModel() {
        String cells = drawnFrom.stream().map(ComparedCell::toString).collect(Collectors.joining(", "));
        return Optional.ofNullable(settings.untested())
                .map(way -> Diagnostic.passed(
                        "size_model", "8.4.3", "Compared through the size model with the baseline's " + cells + "."));
    }

    private Set<String> unsampledSpecies(Side fresh) {
        Set<String> unsampled = new TreeSet<>(side.countBy(Specimen::species).keySet());
        unsampled.removeAll(fresh.countBy(Specimen::species).keySet());
        unsampled.removeIf(name -> references.values().stream()
                .allMatch(reference -> reference.species().contains(name)));
        return unsampled;
    }

    /** An MOE that the settings bring to one span and loading no longer depends on the test's. */
    private Diagnostic testMethod(Side fresh, List<Property> compared) {
        var check = new TestMethodCheck(cell.size());
        compared.stream()
                .filter(property ->
                        property == Property.MOR || (property == Property.MOE && derivation.moeConversion() == null))
                .forEach(property -> check.add(side.measurements(property), fresh.measurements(property)));
        return check.diagnostic();
    }

    private Side adjust(List<Specimen> pieces) {
        return adjust(pieces, List.of(cell));
    }

    private Side adjust(List<Specimen> pieces, List<ComparedCell> cells) {
        List<Specimen> ofCell = pieces.stream()
                .filter(piece -> cells.stream().anyMatch(one -> one.holds(piece)))
                .toList();
        List<AdjustedSpecimen> adjusted = ofCell.stream()
                .filter(piece -> group.contains(piece.species()))
                .map(adjuster::adjust)
                .toList();
        int flat = (int) pieces.stream()
                .filter(piece -> cells.stream().anyMatch(one -> one.testedFlat(piece)))
                .count();
        return new Side(adjusted, pieces.size() - ofCell.size() - flat, ofCell.size() - adjusted.size(), flat);
    }
}
