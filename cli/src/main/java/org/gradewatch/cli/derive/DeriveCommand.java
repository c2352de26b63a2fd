package org.gradewatch.cli.derive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.cli.files.FileOptions;
import org.gradewatch.cli.output.Format;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.ReportOption;
import org.gradewatch.cli.output.Table;
import org.gradewatch.events.Json;
import org.gradewatch.reports.submission.Submission;
import org.gradewatch.reports.submission.SubmissionReport;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "derive",
        description = "Derives design values from in-grade test results (D1990).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  gradewatch derive results.csv --sizes 2x4,2x6 --explain-value No.2/2x4/dry/fb"})
public final class DeriveCommand implements Runnable {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Test results.")
    private List<Path> paths;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Show these tables (csv: the last): statistics, grade-quality, adjusted-statistics, species, species-tests, cell-checks, characteristic-values, design-values.")
    private List<String> tableNames = new ArrayList<>();

    @Mixin
    private Output output;

    @Mixin
    private Explanation explanation;

    @Mixin
    private ExportOption export;

    @Mixin
    private ReportOption report;

    @Mixin
    private FileOptions files;

    @Mixin
    private ValueOptions values;

    @Mixin
    private GradeOptions grades;

    @Mixin
    private AdjustmentOptions adjustments;

    @Mixin
    private ClearWoodOptions clearWood;

    @Override
    public void run() {
        DerivationSettings settings = clearWood.applyTo(values.applyTo(grades.applyTo(adjustments.settings())));
        List<DerivationTable> shown = shownTables();
        List<Specimen> specimens = files.read(paths);
        Derivation derivation = Derivation.of(specimens, settings);
        DerivationResult derived = derivation.result();
        List<Diagnostic> diagnostics =
                new ArrayList<>(files.diagnostic().stream().toList());
        diagnostics.addAll(derived.diagnostics());
        DerivationResult result = derived.withDiagnostics(diagnostics);
        List<WorkedValue> working = explanation.isAskedFor() ? explanation.of(derivation, specimens) : List.of();
        export.write(derivation.adjuster(), specimens, paths);
        List<String> fileNames =
                paths.stream().map(path -> String.valueOf(path.getFileName())).toList();
        report.write(unit -> SubmissionReport.of(Submission.ofFiles(fileNames, result, derivation), unit));
        if (output.format() == Format.JSON) {
            output.print(json(result, working), diagnostics, List.of());
        } else {
            output.print(result, diagnostics, tables(result, shown, working));
        }
        if (output.format() == Format.CSV) {
            unrun(result)
                    .forEach(check ->
                            output.notes().println("Required, and not run: " + check.name() + ": " + check.message()));
            output.notes().flush();
        }
    }

    private static List<Diagnostic> unrun(DerivationResult result) {
        return UnrunCheck.among(result.diagnostics(), List.of()).stream()
                .map(UnrunCheck::check)
                .toList();
    }

    private List<DerivationTable> shownTables() {
        if (!tableNames.isEmpty()) {
            return tableNames.stream()
                    .map(name -> Typed.choice("--table", name, DerivationTable.class))
                    .toList();
        }
        return explanation.ofEverything()
                ? List.of(DerivationTable.values())
                : List.of(DerivationTable.CHARACTERISTIC_VALUES, DerivationTable.DESIGN_VALUES);
    }

    private Object json(DerivationResult result, List<WorkedValue> working) {
        // With no row skipped, this is exactly a study's draft.
        Object annotated = files.skippedRows() == 0 ? result : files.annotate(result);
        return explanation.isAskedFor()
                ? ((ObjectNode) Json.tree(annotated)).set("working", Json.tree(working))
                : annotated;
    }

    private List<Table> tables(DerivationResult result, List<DerivationTable> shown, List<WorkedValue> working) {
        boolean forPeople = output.format() == Format.TABLE;
        List<Table> tables = new ArrayList<>();
        shown.forEach(table -> tables.add(table.of(result, forPeople)));
        if (forPeople && !result.designValues().isEmpty()) {
            var unchecked = new Table(
                    "These values may be too high: checks that D1990 requires could not run",
                    "check",
                    "clause",
                    "message");
            unrun(result)
                    .forEach(check -> unchecked.row(Labels.ofCheck(check.name()), check.clause(), check.message()));
            tables.add(unchecked);
        }
        if (explanation.isAskedFor()) {
            tables.addAll(forPeople ? Explanation.forPeople(working) : List.of(Explanation.forPrograms(working)));
        }
        return tables;
    }
}
