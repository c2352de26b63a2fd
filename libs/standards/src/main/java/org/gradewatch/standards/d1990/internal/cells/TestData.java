package org.gradewatch.standards.d1990.internal.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.internal.Label;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.Tally;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments.Reading;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.adjusting.Trail;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** A study's pieces, each adjusted once and filed by cell and property. */
public final class TestData {
    /** The pieces of one species, grade, size and property: the test cell of 3.2.11. */
    public record TestCell(String species, Grade grade, NominalSize size, Property property, Readings readings) {
        public Cell cell() {
            return new Cell(species, grade, size);
        }

        public Survivors survivors() {
            return Readings.survivors(List.of(readings));
        }

        @Override
        public String toString() {
            return cell() + " " + property.label();
        }
    }

    private final List<TestCell> cells = new ArrayList<>();
    private final PieceChecks checks;
    private final Tally unlabelled = new Tally();
    private final Tally unmeasured = new Tally();

    public TestData(Collection<Specimen> specimens, Adjustments adjustments, DerivationSettings settings) {
        checks = new PieceChecks(settings);
        Map<Cell, Map<Property, Readings>> filed = new HashMap<>();
        for (Specimen piece : specimens) {
            Cell cell = Label.of(piece).cell().orElse(null);
            if (cell == null) {
                unlabelled.add(piece.specimenId());
            } else {
                file(piece, adjustments, filed.computeIfAbsent(cell, first -> new EnumMap<>(Property.class)));
            }
        }
        new TreeMap<>(filed)
                .forEach((cell, byProperty) -> byProperty.forEach((property, readings) ->
                        cells.add(new TestCell(cell.species(), cell.grade(), cell.size(), property, readings))));
    }

    private void file(Specimen piece, Adjustments adjustments, Map<Property, Readings> cell) {
        Trail trail = Trail.quiet();
        boolean measured = false;
        for (Property property : Measure.PROPERTIES) {
            Reading reading = adjustments.read(piece, property, trail);
            if (reading != null) {
                cell.computeIfAbsent(property, first -> new Readings()).add(piece, reading);
                measured = true;
            }
        }
        if (!measured) {
            unmeasured.add(piece.specimenId());
        }
        checks.add(piece, trail.concerns());
    }

    public List<TestCell> cells() {
        return cells;
    }

    public List<TestCell> cells(Grade grade, Property property) {
        return cells.stream()
                .filter(cell -> cell.grade().equals(grade) && cell.property() == property)
                .toList();
    }

    public List<String> species() {
        return distinct(TestCell::species);
    }

    public List<Grade> grades() {
        return distinct(TestCell::grade);
    }

    public List<NominalSize> sizes() {
        return distinct(TestCell::size);
    }

    private <T extends Comparable<T>> List<T> distinct(Function<TestCell, T> part) {
        return cells.stream().map(part).distinct().sorted().toList();
    }

    public static <K extends Comparable<K>> SortedMap<K, List<Readings>> by(
            List<TestCell> cells, Function<TestCell, K> key) {
        SortedMap<K, List<Readings>> grouped = new TreeMap<>();
        cells.forEach(cell -> grouped.computeIfAbsent(key.apply(cell), first -> new ArrayList<>())
                .add(cell.readings()));
        return grouped;
    }

    public static List<Readings> readings(List<TestCell> cells) {
        return cells.stream().map(TestCell::readings).toList();
    }

    public List<Diagnostic> pieceDiagnostics() {
        return checks.diagnostics();
    }

    public Diagnostic usableSpecimens() {
        List<String> faults = new ArrayList<>();
        if (cells.isEmpty()) {
            faults.add("No piece can be used.");
        }
        if (!unlabelled.isEmpty()) {
            faults.add(
                    "Left out for want of species, grade or size, or as composite or tested flat: " + unlabelled + ".");
        }
        if (!unmeasured.isEmpty()) {
            faults.add("Left out for want of MOR, UTS, UCS or MOE: " + unmeasured + ".");
        }
        return faults.isEmpty()
                ? Diagnostic.passed("usable_specimens", "8.1", "Every piece is used.")
                : Diagnostic.failed("usable_specimens", "8.1", String.join(" ", faults));
    }
}
