package org.gradewatch.cli.output;

import java.io.PrintWriter;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --format} option, and the printing of a result in that format. */
public final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    private Format format = Format.TABLE;

    public Format format() {
        return format;
    }

    /** Standard error, for everything that is not the result. */
    public PrintWriter notes() {
        return command.commandLine().getErr();
    }

    /**
     * Prints the result as JSON, every table for people, or the last table as CSV. CSV has no room for diagnostics,
     * so failed ones go to standard error.
     */
    public void print(Object result, List<Diagnostic> diagnostics, List<Table> tables) {
        PrintWriter out = command.commandLine().getOut();
        switch (format) {
            case JSON -> out.println(Json.tree(result).toPrettyString());
            case CSV -> {
                tables.get(tables.size() - 1).printCsv(out);
                diagnostics.stream()
                        .filter(Diagnostic::blocks)
                        .forEach(check -> notes().println("Failed " + check.name() + ": " + check.message()));
            }
            case TABLE -> {
                diagnosticsTable(diagnostics).printAligned(out);
                tables.forEach(table -> table.printAligned(out));
            }
        }
        out.flush();
        notes().flush();
    }

    public static Table working(String title, List<Step> steps) {
        var table = new Table(title, "clause", "step", "result", "unit", "inputs");
        for (Step step : steps) {
            table.row(step.clause(), step.description(), step.result(), step.unit(), Table.listed(step.shownInputs()));
        }
        return table;
    }

    private static Table diagnosticsTable(List<Diagnostic> diagnostics) {
        var table = new Table("Diagnostics", "outcome", "check", "clause", "message");
        for (Diagnostic check : diagnostics) {
            table.row(
                    check.blocks() ? "FAILED" : check.outcome(),
                    Labels.ofCheck(check.name()),
                    check.clause(),
                    check.message());
        }
        return table;
    }
}
