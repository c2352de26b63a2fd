package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;

/** Holds a sample of an untested grade against its design values. No species is known to control them, so each is held by itself. */
final class AdviceAlone {
    private final ComparedCell cell;
    private final ComparisonSettings settings;
    private final SampleDerivation derivation;
    private final Map<Property, Double> publishedPsi = new LinkedHashMap<>();

    AdviceAlone(List<Specimen> study, ComparedCell cell, ComparisonSettings settings, SampleDerivation derivation) {
        this.cell = cell;
        this.settings = settings;
        this.derivation = derivation;
        boolean named = !settings.properties().isEmpty();
        var references = new References(study, cell, settings);
        for (Property property : named ? settings.properties() : ComparisonSettings.MONITORED) {
            Double psi = references.publishedPsi(property);
            if (psi != null) {
                publishedPsi.put(property, psi);
            } else if (named) {
                throw new InvalidInputException(
                        "properties",
                        cell + " has no design value, derived or approved, that rests on " + property.label());
            }
        }
        if (publishedPsi.isEmpty()) {
            throw new InvalidInputException("grade", cell + " has no design values to be held against");
        }
    }

    Comparison compare(Side baseline, Side fresh) {
        Set<String> sampled = fresh.countBy(Specimen::species).keySet();
        List<OneSampleResult> results = new ArrayList<>();
        publishedPsi.forEach((property, psi) -> {
            for (String species : sampled) {
                Measurements values = fresh.measurements(property, List.of(species));
                if (values.size() > 0) {
                    DesignValueSupport support = derivation
                            .of(values.pieces())
                            .values()
                            .support(
                                    property,
                                    DesignValues.of(property).orElseThrow().label(),
                                    psi)
                            .approved(settings.approvedOn(property));
                    results.add(new OneSampleResult(
                            property,
                            species,
                            values.size(),
                            support,
                            PublishedValueCheck.of(property, values, support, cell.size(), settings.derivation())));
                }
            }
        });
        var checks = new ComparisonChecks(baseline, fresh);
        checks.add(Diagnostic.notRun("wilcoxon_test", "14.2.3", UntestedCell.ADVICE_ONLY.explanation()));
        checks.add(SampleQualityCheck.of(List.of(), CellQuality.of(fresh.specimens(), settings.derivation()), false));
        checks.pieces(List.of());
        return new Comparison(
                cell.grade(),
                cell.size(),
                List.of(),
                baseline.makeUp(sampled),
                fresh.makeUp(sampled),
                checks.diagnostics(),
                UntestedCell.ADVICE_ONLY,
                results);
    }
}
