package org.gradewatch.standards.d1990.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments.Reading;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.adjusting.TestedSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/** The values of one property in one cell, in primitive columns, so that a million pieces take little room. */
public final class Readings {
    private final List<Specimen> pieces = new ArrayList<>();
    private final Column unadjusted = new Column();
    private final Column adjusted = new Column();
    private final BitSet survived = new BitSet();
    private final Column widths = new Column();
    private final Column spans = new Column();

    void add(Specimen piece, Reading reading) {
        survived.set(pieces.size(), reading.survived());
        pieces.add(piece);
        unadjusted.add(reading.unadjustedPsi());
        adjusted.add(reading.adjustedPsi());
        TestedSize size = reading.size();
        if (size != null) {
            widths.add(size.widthIn());
            spans.add(size.spanIn());
        }
    }

    public int count() {
        return pieces.size();
    }

    public List<Specimen> pieces() {
        return pieces;
    }

    public SortedSample unadjusted() {
        return unadjusted.sorted();
    }

    public SortedSample adjusted() {
        return adjusted.sorted();
    }

    Survivors unadjustedSurvivors() {
        return Survivors.of(survived.stream().mapToDouble(i -> unadjusted.values[i]));
    }

    /** At their adjusted stresses. */
    public static Survivors survivors(List<Readings> cells) {
        return Survivors.of(cells.stream()
                .flatMapToDouble(cell -> cell.survived.stream().mapToDouble(i -> cell.adjusted.values[i])));
    }

    /** The median width and the median span at which these strengths were tested. */
    public static TestedSize medianSize(List<Readings> strengths) {
        return new TestedSize(
                SortedSample.pooled(strengths.stream()
                                .map(cell -> cell.widths.sorted())
                                .toList())
                        .median(),
                SortedSample.pooled(strengths.stream()
                                .map(cell -> cell.spans.sorted())
                                .toList())
                        .median());
    }

    public static SortedSample pooled(List<Readings> cells) {
        return SortedSample.pooled(cells.stream().map(Readings::adjusted).toList());
    }

    /** Among equals the first by id, so that the order of the rows does not choose. */
    public static Specimen pieceWith(double adjustedPsi, List<Readings> cells) {
        return cells.stream()
                .flatMap(cell -> cell.piecesWith(adjustedPsi))
                .min(Comparator.comparing(Specimen::specimenId))
                .orElseThrow();
    }

    private Stream<Specimen> piecesWith(double adjustedPsi) {
        return IntStream.range(0, count())
                .filter(i -> adjusted.values[i] == adjustedPsi)
                .mapToObj(pieces::get);
    }

    private static final class Column {
        private double[] values = new double[16];
        private int count;
        private @Nullable SortedSample sorted;

        void add(double value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, count * 2);
            }
            values[count++] = value;
            sorted = null;
        }

        SortedSample sorted() {
            if (sorted == null) {
                sorted = SortedSample.of(Arrays.copyOf(values, count));
            }
            return sorted;
        }
    }
}
