package org.gradewatch.cli.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gradewatch.cli.files.FileOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.ReportOption;
import org.gradewatch.reports.monitoring.Findings;
import org.gradewatch.reports.monitoring.MonitoringReport;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Tests whether a new sample is weaker than its baseline (D1990 14.2.3).")
public final class CompareCommand implements Runnable {
    private static final double LEAST_STRENGTH_PSI = 50;
    private static final double LEAST_E_PSI = 100_000;
    private static final Map<String, Property> RESTS_ON =
            Map.of("fb", Property.MOR, "ft", Property.UTS, "fc", Property.UCS, "e", Property.MOE);

    @Parameters(index = "0", paramLabel = "BASELINE", description = "The specimens that the design values came from.")
    private Path baselineFile;

    @Parameters(index = "1", paramLabel = "NEW", description = "The new sample.")
    private Path newFile;

    @Option(
            names = "--properties",
            paramLabel = "PROPERTY",
            split = ",",
            description = "Of mor, moe, uts, ucs and specific_gravity. Default: all that both files have.")
    private List<Property> properties = new ArrayList<>();

    @Option(
            names = "--published",
            paramLabel = "NAME=PSI",
            split = ",",
            description = "The cell's dry design values, as in fb=1500,e=1600000. Default: derived from BASELINE.")
    private Map<String, Double> published = new LinkedHashMap<>();

    @Mixin
    private ReportOption report;

    @Mixin
    private BaselineOptions cell;

    @Mixin
    private FileOptions files;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Specimen> old = files.read(List.of(baselineFile));
        List<Specimen> sample = files.read(List.of(newFile));
        ComparisonSettings settings = cell.settings(only(sample, Cell::grade), only(sample, Cell::size))
                .withProperties(properties);
        Baseline baseline =
                Baseline.of(old, published.isEmpty() ? settings : settings.withPublishedPsi(publishedPsi()));
        Comparison comparison = baseline.compare(sample);
        if (comparison.results().isEmpty()) {
            throw nothingToCompare(comparison, baseline);
        }
        List<Diagnostic> diagnostics =
                new ArrayList<>(files.diagnostic().stream().toList());
        diagnostics.addAll(comparison.diagnostics());
        comparison = comparison.withDiagnostics(diagnostics);
        Findings findings = findings(comparison);
        report.write(unit -> MonitoringReport.of(findings, unit));
        output.print(files.annotate(comparison), diagnostics, ComparisonTables.of(comparison, !published.isEmpty()));
    }

    private Findings findings(Comparison comparison) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Baseline", String.valueOf(baselineFile.getFileName()));
        facts.put("New sample", String.valueOf(newFile.getFileName()));
        return new Findings(facts, List.of(), comparison, !published.isEmpty(), List.of(), List.of());
    }

    private static <T> @Nullable T only(List<Specimen> pieces, Function<Cell, T> part) {
        List<T> found = pieces.stream()
                .flatMap(piece -> piece.cell().stream())
                .map(part)
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    private Map<Property, Double> publishedPsi() {
        Map<Property, Double> values = new EnumMap<>(Property.class);
        published.forEach((name, psi) -> {
            Property property = RESTS_ON.get(name.toLowerCase(Locale.ROOT));
            if (property == null) {
                throw new InvalidInputException("--published", "\"" + name + "\" is none of fb, ft, fc and e");
            }
            // A value in MPa, or E in millions, would make every sample look strong.
            if (!(psi >= (property == Property.MOE ? LEAST_E_PSI : LEAST_STRENGTH_PSI))) {
                throw new InvalidInputException(
                        "--published", psi + " is no design value " + name.toUpperCase(Locale.ROOT) + " in psi");
            }
            values.put(property, psi);
        });
        return values;
    }

    private InvalidInputException nothingToCompare(Comparison comparison, Baseline baseline) {
        return new InvalidInputException(
                newFile.toString(),
                "nothing can be compared: no piece of " + comparison.subject() + " has any of "
                        + String.join(
                                ", ",
                                baseline.properties().stream()
                                        .map(Property::label)
                                        .toList())
                        + ". Pieces of other cells: " + comparison.newMakeUp().otherCells()
                        + "; of other species: " + comparison.newMakeUp().otherSpecies() + "; tested flat: "
                        + comparison.newMakeUp().testedFlat());
    }
}
