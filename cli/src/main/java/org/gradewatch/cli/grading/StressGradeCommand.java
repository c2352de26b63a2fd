package org.gradewatch.cli.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.grading.StressGradeCalculator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gradewatch stress-grade}. */
@Command(
        name = "stress-grade",
        description = "Gives knot limits and design values of lumber, wall-logs or round beams from clear-wood values"
                + " (D245, D3957).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExample:",
            "  gradewatch stress-grade --member wall-log --profile round --diameter-in 8 \\",
            "    --bending-ratio-pct 61 --clear-bending-psi 3632 --clear-moe-psi 994000"
        })
public final class StressGradeCommand implements Runnable {
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private Output output;

    @Option(names = "--working", description = "Also print the steps behind every limit and value.")
    private boolean working;

    @Spec
    void addOptionsTo(CommandSpec spec) {
        command = spec;
        StressGradeOptions.addTo(spec);
    }

    @Override
    public void run() {
        StressGrade grade = NamedOptions.calculate(command, inputs -> {
            inputs.remove("working");
            return StressGradeCalculator.calculate(inputs);
        });
        var tables = new ArrayList<Table>();
        if (working) {
            grade.knotLimits()
                    .forEach(limit -> tables.add(Output.working("Working: " + place(limit), limit.working())));
            grade.working().forEach((name, steps) -> tables.add(Output.working("Working: " + name, steps)));
        }
        tables.addAll(List.of(ratios(grade), knots(grade), values(grade.designValues())));
        output.print(grade, grade.diagnostics(), tables);
    }

    private static Table ratios(StressGrade grade) {
        Section.Rectangle rectangle = grade.section().rectangle();
        var table = new Table("Grade", "name", "value");
        if (rectangle != null) {
            table.row(new Table.Name("rectangle_width_in"), rectangle.widthIn())
                    .row(new Table.Name("rectangle_height_in"), rectangle.heightIn());
        }
        return table.row(new Table.Name("bending_ratio_pct"), grade.bendingRatioPct())
                .row(new Table.Name("compression_ratio_pct"), grade.compressionRatioPct())
                .row(new Table.Name("slope_of_grain"), grade.slopeOfGrain());
    }

    private static Table knots(StressGrade grade) {
        var table = new Table("Largest knots", "place", "face_in", "knot_size_in", "beside_saw_cut_in");
        for (KnotLimit limit : grade.knotLimits()) {
            table.row(limit.place(), limit.faceIn(), limit.knotSizeIn(), limit.besideSawCutIn());
        }
        return table;
    }

    private static Table values(Map<String, Double> designValues) {
        var table = new Table("Design values", "name", "value");
        designValues.forEach((name, psi) -> table.row(new Table.Name(name), psi));
        return table;
    }

    private static String place(KnotLimit limit) {
        return limit.place().name().toLowerCase(Locale.ROOT) + " knot";
    }
}
