package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.adjusting.TestedSize;
import org.gradewatch.standards.d1990.internal.characteristic.CellLimits;
import org.gradewatch.standards.d1990.internal.characteristic.GradeModel;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValue;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValues;
import org.gradewatch.standards.d1990.internal.characteristic.UntestedProperties;
import org.gradewatch.standards.d1990.internal.design.DesignFactors;
import org.gradewatch.standards.d1990.internal.design.DesignRow;
import org.gradewatch.standards.d1990.internal.design.DesignTable;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** D1990 Tables X3.7 to X3.14, from the grouped values of Table X3.6. Rows that correct a misprint say so. */
class ExampleValuesTest {
    private static final Measure MOE_LIMIT = Measure.limit(Property.MOE);
    private static final double SELECT_MOR = 3316.8;
    private static final double SECOND_MOR = 1701.0;

    private static GradeValue given(Grade grade, Measure measure, double psi) {
        var value = new GradeValue(grade, measure);
        value.set(Step.of("X3.6", "As printed"), psi, Basis.TESTED);
        return value;
    }

    private static GradeValues modelled(double secondMorPsi) {
        var values = new GradeValues();
        List<Measure> measures = List.of(Measure.MOR, Measure.MEAN_MOE, Measure.MEDIAN_MOE, MOE_LIMIT);
        double[] select = {SELECT_MOR, 1.163e6, 1.162e6, 0.846e6};
        double[] second = {secondMorPsi, 0.988e6, 0.983e6, 0.664e6};
        for (int i = 0; i < measures.size(); i++) {
            values.put(given(Grade.SS, measures.get(i), select[i]));
            values.put(given(Grade.NO_2, measures.get(i), second[i]));
        }
        UntestedProperties.estimate(
                Grade.SS, values, new GradeIndices(DerivationSettings.DEFAULTS.grades(), Rules.TODAY));
        UntestedProperties.estimate(
                Grade.NO_2, values, new GradeIndices(DerivationSettings.DEFAULTS.grades(), Rules.TODAY));
        new GradeModel(new GradeIndices(DerivationSettings.DEFAULTS.grades(), Rules.TODAY)).fill(values);
        return values;
    }

    private static TestedSize asTested(NominalSize size) {
        return new TestedSize(size.dressedWidthIn(), 17 * size.dressedWidthIn());
    }

    /** For 489 pieces the table has 31. */
    @ParameterizedTest
    @CsvSource({
        "536,33", "555,34", "489,30", "420,26", "384,24", "353,22", "147,11", "180,13", "126,10", "623,38", "593,36",
        "563,34"
    })
    void theUpperRanksOfTableX37(int n, int rank) {
        assertThat(OrderStatistics.intervalRanks(n).orElseThrow().upper()).isEqualTo(rank);
    }

    /** Table X3.7 prints model values up to 1.5 % higher, which Eq 2 does not give. Either way none exceeds its limit. */
    @ParameterizedTest
    @CsvSource({
        "SS,2x4,4997,4865,4631,false", "SS,2x6,4047,3948,3820,false", "SS,2x8,3627,3369,3390,false",
        "No.2,2x4,2756,2557,2375,false", "No.2,2x6,2024,1978,1959,false", "No.2,2x8,1801,1650,1739,true"
    })
    void theCellChecksOfTablesX37AndX311(
            Grade grade, String size, double upperLimit, double estimate, double model, boolean cellControls) {
        GradeValue value = given(grade, Measure.MOR, grade.equals(Grade.SS) ? SELECT_MOR : SECOND_MOR);
        TestedSize tested = asTested(NominalSize.parse(size));
        double factor = tested.toCharacteristic(Property.MOR);
        assertThat(value.psi() / factor).isCloseTo(model, withinPercentage(0.2)).isLessThan(upperLimit);
        CellLimits.cap(value, NominalSize.parse(size), estimate * factor, tested);
        assertThat(value.finished().basis()).isEqualTo(cellControls ? Basis.CELL_CAP : Basis.TESTED);
    }

    @Test
    void theWeakCellLowersTheSecondGradeToTableX312() {
        GradeValue mor = given(Grade.NO_2, Measure.MOR, SECOND_MOR);
        TestedSize tested = asTested(Wood.S2X8);
        CellLimits.cap(mor, Wood.S2X8, 1650 * tested.toCharacteristic(Property.MOR), tested);
        GradeValues values = modelled(mor.psi());
        assertThat(mor.psi()).isCloseTo(1695, within(0.5));
        assertThat(values.of(Grade.NO_2, Measure.UTS).psi()).isCloseTo(763, within(0.5));
        assertThat(values.of(Grade.NO_2, Measure.UCS).psi()).isCloseTo(1815, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"SS,1492.6,2423.4", "No.2,765.4,1818.9"})
    void theEstimatesOfTableX38(Grade grade, double uts, double ucs) {
        GradeValues values = modelled(SECOND_MOR);
        assertThat(values.of(grade, Measure.UTS).psi()).isCloseTo(uts, within(0.051));
        assertThat(values.of(grade, Measure.UCS).psi()).isCloseTo(ucs, within(0.051));
    }

    /** UCS is printed as 1986. */
    @Test
    void theFirstGradeOfTableX39() {
        GradeValues values = modelled(SECOND_MOR);
        assertThat(values.of(Grade.NO_1, Measure.MEAN_MOE).psi()).isCloseTo(1.075e6, within(501.0));
        assertThat(values.of(Grade.NO_1, Measure.MEDIAN_MOE).psi()).isCloseTo(1.072e6, within(501.0));
        assertThat(values.of(Grade.NO_1, MOE_LIMIT).psi()).isCloseTo(0.755e6, within(501.0));
        assertThat(values.of(Grade.NO_1, Measure.MOR).psi()).isCloseTo(2133, within(0.5));
        assertThat(values.of(Grade.NO_1, Measure.UTS).psi()).isCloseTo(960, within(0.5));
        assertThat(values.of(Grade.NO_1, Measure.UCS).psi()).isCloseTo(1985.4, within(0.05));
    }

    /** Within 1.5 psi, as the No.1 rows carry the 1986 of Table X3.9. */
    @ParameterizedTest
    @CsvSource({
        "SS,3.5,4097,1844,2664", "SS,5.5,3593,1617,2512", "SS,7.25,3317,1493,2423",
        "No.1,3.5,2634,1185,2184", "No.1,5.5,2310,1040,2059", "No.1,7.25,2133,960,1986",
        "No.2,3.5,2101,945,1999", "No.2,5.5,1843,829,1885", "No.2,7.25,1701,765,1819"
    })
    void theWidthsOfTableX310(Grade grade, double widthIn, double mor, double uts, double ucs) {
        GradeValues values = modelled(SECOND_MOR);
        double[] printed = {mor, uts, ucs};
        for (int i = 0; i < printed.length; i++) {
            Measure measure = Measure.ALL.get(i);
            assertThat(values.of(grade, measure).psi() * DesignFactors.widthFactor(measure.property(), widthIn))
                    .isCloseTo(printed[i], within(grade.equals(Grade.NO_1) ? 1.5 : 0.6));
        }
    }

    /** Printed otherwise: No.2 2x8 Ft as 350, dry and wet; No.1 2x4 wet Fc as 900. */
    @ParameterizedTest
    @CsvSource({
        "SS,2x4,1950,875,1400,12,1650,1100,11", "SS,2x6,1700,775,1300,12,1450,1050,11",
                "SS,2x8,1600,700,1300,12,1350,1050,11",
        "No.1,2x4,1250,575,1150,11,1050,925,10", "No.1,2x6,1100,500,1100,11,1100,875,10",
                "No.1,2x8,1000,450,1050,11,1000,850,10",
        "No.2,2x4,1000,450,1050,10,1000,850,9", "No.2,2x6,875,400,1000,10,875,800,9",
                "No.2,2x8,800,375,950,10,800,750,9"
    })
    void theDesignValuesOfTablesX313AndX314(
            Grade grade, String size, int fb, int ft, int fc, int e, int wetFb, int wetFc, int wetE) {
        List<DesignValue> rows = new DesignTable(DerivationSettings.DEFAULTS, List.of(Wood.S2X8))
                .rows(modelled(1695), List.of(NominalSize.parse(size))).stream()
                        .map(DesignRow::finished)
                        .filter(row -> row.grade().equals(grade))
                        .toList();
        DesignValue dry = rows.get(0);
        DesignValue wet = rows.get(1);
        assertThat(List.of(dry.fbPsi(), dry.ftPsi(), dry.fcPsi(), dry.ePsi())).containsExactly(fb, ft, fc, e * 100_000);
        assertThat(List.of(wet.fbPsi(), wet.ftPsi(), wet.fcPsi(), wet.ePsi()))
                .containsExactly(wetFb, ft, wetFc, wetE * 100_000);
    }
}
