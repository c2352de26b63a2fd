package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.adjusting.GradeQuality;
import org.gradewatch.standards.d1990.internal.adjusting.SizeAdjustment;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** Whether the tested grades and sizes span those that get values (7.1 to 7.4). */
public final class MatrixChecks {
    private static final double WIDEST_GQI_GAP = 25;
    private static final int LEAST_WIDTHS = 3;
    private static final double WIDEST_GAP_IN = 4;
    private static final double LEAST_WIDTHS_LONG = 6;

    /** The sizes in which one grade was tested for one property. */
    private record Row(Grade grade, Property property, List<NominalSize> sizes) {
        List<Double> widths() {
            return sizes.stream()
                    .map(NominalSize::dressedWidthIn)
                    .distinct()
                    .sorted()
                    .toList();
        }

        boolean spans(NominalSize size) {
            List<Double> widths = widths();
            return size.dressedWidthIn() >= widths.get(0)
                    && size.dressedWidthIn() <= widths.get(widths.size() - 1)
                    && sizes.stream().anyMatch(tested -> tested.nominalThicknessIn() == size.nominalThicknessIn());
        }
    }

    private MatrixChecks() {}

    public static List<Diagnostic> of(
            TestData data, List<NominalSize> sizes, DerivationSettings settings, GradeIndices indices) {
        List<Row> rows = new ArrayList<>();
        for (Grade grade : data.grades()) {
            for (Property property : Measure.PROPERTIES) {
                List<NominalSize> tested = List.copyOf(TestData.by(data.cells(grade, property), TestData.TestCell::size)
                        .keySet());
                if (!tested.isEmpty()) {
                    rows.add(new Row(grade, property, tested));
                }
            }
        }
        List<Diagnostic> checks = new ArrayList<>(
                List.of(grades(data.grades(), indices), widths(rows, sizes), extrapolation(rows, sizes)));
        if (settings.lengthIn() < SizeAdjustment.CHARACTERISTIC_LENGTH_IN) {
            checks.add(shortLength(sizes, settings.lengthIn()));
        }
        return checks;
    }

    /** Only the short end of X2.3.4 is checked: a short length raises a value, and 144 in. is itself 41 widths of a 2x4. */
    private static Diagnostic shortLength(List<NominalSize> sizes, double lengthIn) {
        return Checks.of(
                "length_extrapolation",
                "12.4, X2.3.4",
                sizes.stream()
                        .filter(size -> lengthIn < LEAST_WIDTHS_LONG * size.dressedWidthIn())
                        .toList(),
                "The end-use length is at least 6 widths in every size.",
                "The end-use length is under 6 widths, where the increase by Eq 2 has no support");
    }

    private static Diagnostic grades(List<Grade> tested, GradeIndices indices) {
        List<GradeDefinition> rising = tested.stream()
                .map(indices::definition)
                .flatMap(Optional::stream)
                .sorted((one, other) -> Double.compare(one.bendingGqi(), other.bendingGqi()))
                .toList();
        if (rising.size() < 2) {
            return Diagnostic.notRun("matrix_grades", "7.2", "Fewer than two grades with an assigned GQI were tested.");
        }
        List<String> apart = new ArrayList<>();
        for (int i = 1; i < rising.size(); i++) {
            double low = rising.get(i - 1).bendingGqi();
            double high = rising.get(i).bendingGqi();
            long between = Grade.STANDARD.stream()
                    .map(grade -> indices.gqi(grade, false).orElseThrow())
                    .filter(gqi -> gqi > low && gqi < high)
                    .distinct()
                    .count();
            if (between > 1 || GradeQuality.exceeds(high, low, WIDEST_GQI_GAP)) {
                apart.add(rising.get(i).grade() + " and " + rising.get(i - 1).grade());
            }
        }
        return Checks.of(
                "matrix_grades",
                "7.2",
                apart,
                "Neighbouring tested grades are at most one grade and 25 points of GQI apart.",
                "More than one grade or 25 points of GQI lie between");
    }

    private static Diagnostic widths(List<Row> rows, List<NominalSize> sizes) {
        SortedSet<Double> involved = new TreeSet<>();
        sizes.forEach(size -> involved.add(size.dressedWidthIn()));
        rows.forEach(row -> involved.addAll(row.widths()));
        if (involved.size() == 1) {
            return Diagnostic.notRun("matrix_widths", "7.3", "One width was tested, and only it gets values.");
        }
        Map<Grade, String> sparse = new TreeMap<>();
        for (Row row : rows) {
            List<Double> widths = row.widths();
            boolean gap =
                    IntStream.range(1, widths.size()).anyMatch(i -> widths.get(i) - widths.get(i - 1) > WIDEST_GAP_IN);
            if (gap || widths.size() < LEAST_WIDTHS) {
                sparse.putIfAbsent(
                        row.grade(),
                        row.grade() + " " + row.property().label() + " (" + Phrases.listed(row.sizes()) + ")");
            }
        }
        return Checks.of(
                "matrix_widths",
                "7.3, 7.4",
                sparse.values(),
                Message.of(
                        "Every tested grade has at least three widths, at most {gap} apart.",
                        Quantity.inches(WIDEST_GAP_IN)),
                Message.of("Fewer than three widths, or a gap of more than {gap}", Quantity.inches(WIDEST_GAP_IN)));
    }

    private static Diagnostic extrapolation(List<Row> rows, List<NominalSize> sizes) {
        return Checks.of(
                "size_extrapolation",
                "7.1",
                sizes.stream()
                        .filter(size -> !rows.stream().allMatch(row -> row.spans(size)))
                        .toList(),
                "Every size lies within the tested ones.",
                "Outside the widths or thicknesses in which some grade or property was tested, so in need of other evidence");
    }
}
