package org.gradewatch.cli.curve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.files.CurveFile;
import org.gradewatch.files.CurveOptions;
import org.gradewatch.standards.curves.CurveFit;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "curve", description = "Gives the peak load and the slope of one piece's load curve.")
public final class CurveCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A testing machine's export, as text or XLSX.")
    private Path file;

    @Option(names = "--load", paramLabel = "COLUMN", description = "The measured load, by name or number.")
    private @Nullable String load;

    @Option(names = "--load-unit", paramLabel = "UNIT", description = "Such as lbf or kN, if the file names none.")
    private @Nullable String loadUnit;

    @Option(names = "--deflection", paramLabel = "COLUMN", description = "The deflection, by name or number, or none.")
    private @Nullable String deflection;

    @Option(names = "--deflection-unit", paramLabel = "UNIT", description = "Such as in or mm, if the file names none.")
    private @Nullable String deflectionUnit;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--separator", paramLabel = "CHARACTER", description = "comma, semicolon, tab, space or another.")
    private @Nullable String separator;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, if the numbers do not show it.")
    private @Nullable String decimalMark;

    @Mixin
    private Output output;

    record PrintedCurve(
            double peakLoadLbf,
            @Nullable Double loadSlopeLbfPerIn,
            @Nullable Double determination,
            int points,
            int fittedPoints,
            CurveFile.Source loadColumn,
            CurveFile.@Nullable Source deflectionColumn,
            List<Diagnostic> diagnostics,
            List<String> warnings) {}

    @Override
    public void run() {
        CurveFile curve = CurveFile.read(file, options());
        curve.warnings().forEach(output.notes()::println);
        CurveFit fit = CurveFit.of(curve.points());
        CurveFile.Source force = curve.load();
        CurveFile.Source movement = curve.deflection();
        var values = new Table(
                        "Load curve",
                        "peak_load_lbf",
                        "load_slope_lbf_per_in",
                        "points",
                        "load_column",
                        "load_unit",
                        "deflection_column",
                        "deflection_unit")
                .row(
                        fit.peakLoadLbf(),
                        fit.loadSlopeLbfPerIn(),
                        curve.points().size(),
                        named(force),
                        force.unit(),
                        movement == null ? null : named(movement),
                        movement == null ? null : movement.unit());
        var printed = new PrintedCurve(
                fit.peakLoadLbf(),
                fit.loadSlopeLbfPerIn(),
                fit.determination(),
                curve.points().size(),
                fit.fittedPoints(),
                force,
                movement,
                fit.diagnostics(),
                curve.warnings());
        output.print(printed, fit.diagnostics(), List.of(values));
    }

    private static String named(CurveFile.Source column) {
        return column.name().isEmpty() ? "column " + column.number() : column.name();
    }

    private CurveOptions options() {
        Map<String, List<String>> given = new HashMap<>();
        given.put("load", Stream.ofNullable(load).toList());
        given.put("load-unit", Stream.ofNullable(loadUnit).toList());
        given.put("deflection", Stream.ofNullable(deflection).toList());
        given.put("deflection-unit", Stream.ofNullable(deflectionUnit).toList());
        given.put("sheet", Stream.ofNullable(sheet).toList());
        given.put("encoding", Stream.ofNullable(encoding).toList());
        given.put("separator", Stream.ofNullable(separator).toList());
        given.put("decimal-mark", Stream.ofNullable(decimalMark).toList());
        return CurveOptions.fromParameters(given);
    }
}
