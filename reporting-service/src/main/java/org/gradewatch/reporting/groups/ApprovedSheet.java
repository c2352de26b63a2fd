package org.gradewatch.reporting.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A group's approved values beside those that a study derives, and the rows of the form that enters them. */
public record ApprovedSheet(List<CellLine> lines, List<EntryRow> entries) {
    private static final int BLANK_ROWS = 3;

    public record CellLine(GradeSize cell, List<ValuePair> pairs) {}

    public record ValuePair(
            @Nullable Double approvedPsi, @Nullable Integer derivedPsi) {
        /** Whether the pieces do not bear the approved value out. */
        public boolean above() {
            return approvedPsi != null && derivedPsi != null && approvedPsi > derivedPsi;
        }
    }

    /** Its fields' names start with the prefix. */
    public record EntryRow(
            String prefix,
            @Nullable GradeSize cell,
            @Nullable ApprovedValue given) {}

    static ApprovedSheet of(List<ApprovedValue> values, List<DesignValue> designValues, int leastRows) {
        Map<GradeSize, DesignValue> derived = designValues.stream()
                .filter(row -> row.service() == Service.DRY)
                .collect(Collectors.toMap(row -> new GradeSize(row.grade(), row.size()), Function.identity()));
        Map<GradeSize, ApprovedValue> approved = byCell(values);
        List<CellLine> lines = cells(approved, derived)
                .map(cell -> new CellLine(
                        cell,
                        ApprovedValue.PROPERTIES.stream()
                                .map(property -> new ValuePair(
                                        Optional.ofNullable(approved.get(cell))
                                                .map(row -> row.value(property))
                                                .orElse(null),
                                        Optional.ofNullable(derived.get(cell))
                                                .map(row -> row.value(property))
                                                .orElse(null)))
                                .toList()))
                .toList();

        List<EntryRow> entries = new ArrayList<>();
        cells(approved, derived)
                .forEach(cell -> entries.add(new EntryRow(prefix(entries.size()), cell, approved.get(cell))));
        IntStream.range(0, Math.max(BLANK_ROWS, leastRows - entries.size()))
                .forEach(blank -> entries.add(new EntryRow(prefix(entries.size()), null, null)));
        return new ApprovedSheet(lines, entries);
    }

    /** The rows in which a value is typed. */
    static List<ApprovedValue> typedIn(Form form) {
        return form.names().stream()
                .filter(name -> name.matches("values\\.\\d+\\.\\w+_psi") && form.checked(name))
                .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
                .distinct()
                .sorted()
                .map(row -> typedIn(form, row))
                .toList();
    }

    public long countAbove() {
        return lines.stream()
                .flatMap(line -> line.pairs().stream())
                .filter(ValuePair::above)
                .count();
    }

    private static ApprovedValue typedIn(Form form, String row) {
        try {
            return new ApprovedValue(
                    Grade.parse(form.required(row + "grade")),
                    NominalSize.parse(form.required(row + "size")),
                    form.stressPsi(row + "fb_psi").orElse(null),
                    form.stressPsi(row + "ft_psi").orElse(null),
                    form.stressPsi(row + "fc_psi").orElse(null),
                    form.stressPsi(row + "e_psi").orElse(null));
        } catch (InvalidInputException bad) {
            throw bad.field().equals("size") ? new InvalidInputException(row + "size", bad.said()) : bad;
        }
    }

    private static String prefix(int row) {
        return "values." + row + ".";
    }

    private static Stream<GradeSize> cells(Map<GradeSize, ?> some, Map<GradeSize, ?> others) {
        return Stream.concat(some.keySet().stream(), others.keySet().stream())
                .distinct()
                .sorted();
    }

    private static Map<GradeSize, ApprovedValue> byCell(List<ApprovedValue> values) {
        return values.stream()
                .collect(Collectors.toMap(row -> new GradeSize(row.grade(), row.size()), Function.identity()));
    }
}
