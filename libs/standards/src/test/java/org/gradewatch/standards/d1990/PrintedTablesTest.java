package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.internal.adjusting.MoistureAdjustment;
import org.gradewatch.standards.d1990.internal.adjusting.Shrinkage;
import org.gradewatch.standards.d1990.internal.design.DesignFactors;
import org.gradewatch.standards.d1990.internal.grouping.LimitGrouping;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.StudentizedRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables X6.1, X7.1 and X10.1 of D1990. */
class PrintedTablesTest {
    private static final double[] MOISTURES = {10, 12, 23};

    /** Fitted to the table's 15 axial rows, whose capacities Eq X1.1 itself misses by up to 0.0011. */
    private static final double[] AREAS_BEHIND_TABLE_X101 = {0.97947, 0.9876, 1.0334};

    private static List<double[]> table(String name) throws IOException {
        try (InputStream in = PrintedTablesTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Stream.of(line.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    @Test
    void tableX61IsMetWithinOneInTheLastPlaceButForOneMisprint() throws IOException {
        List<double[]> rows = table("studentized-range.txt");
        assertThat(rows).hasSize(44);
        List<String> apart = new ArrayList<>();
        for (double[] row : rows) {
            for (int means = 2; means <= 11; means++) {
                double ours = StudentizedRange.upperPoint(row[1], means, (int) row[0]);
                if (!(Math.abs(ours - row[means]) <= 0.01)) {
                    apart.add(means + " means, " + (int) row[0] + " df at " + row[1] + ": "
                            + Math.round(ours * 1000) / 1000.0);
                }
            }
        }
        // Printed as 4.48. Our figure is SciPy's studentized_range.ppf(0.95, 9, 120).
        assertThat(apart).containsExactly("9 means, 120 df at 0.05: 4.468");
    }

    /** SciPy: studentized_range.ppf(0.99, means, df). */
    @ParameterizedTest
    @CsvSource({"4,2134,4.4080173", "2,1,90.0242267", "3,2,19.0189360", "20,500,5.6883599", "50,3000,6.2377881"})
    void theStudentizedRangeAgreesWithSciPyBeyondTheTable(int means, int degrees, double expected) {
        assertThat(StudentizedRange.upperPoint(0.01, means, degrees)).isCloseTo(expected, within(1e-5));
    }

    @Test
    void tableX71IsMetButForThreeMisprints() throws IOException {
        double[] levels = {0.1, 0.05, 0.025, 0.01, 0.005};
        List<String> apart = new ArrayList<>();
        for (double[] row : table("chi-square.txt")) {
            for (int i = 0; i < levels.length; i++) {
                double ours = LimitGrouping.criticalValue(levels[i], (int) row[0]);
                if (Math.abs(ours - row[i + 1]) > 1e-4 + 1e-5 * ours) {
                    apart.add((int) row[0] + " df at " + levels[i] + ": " + Math.round(ours * 1000) / 1000.0);
                }
            }
        }
        // Our figures here are SciPy's chi2.isf.
        assertThat(apart).containsExactly("10 df at 0.1: 15.987", "29 df at 0.1: 39.087", "100 df at 0.1: 118.498");
    }

    /** Fc 3000 at 10 % is printed as 1.179; its own capacity ratio, 1.174, shows that 1.199 is meant. */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
        MOR 1000 1.000 1.000 1.000 0.978 0.987 1.036
        MOR 2000 1.085 1.051 0.864 1.061 1.037 0.895
        MOR 3000 1.123 1.074 0.803 1.099 1.060 0.831
        MOR 4000 1.143 1.086 0.772 1.117 1.071 0.800
        MOR 5000 1.154 1.092 0.754 1.129 1.078 0.781
        UTS 500 1.000 1.000 1.000 0.979 0.988 1.033
        UTS 1000 1.000 1.000 1.000 0.979 0.988 1.033
        UTS 1500 1.000 1.000 1.000 0.979 0.988 1.033
        UTS 2000 1.019 1.012 0.969 0.998 0.999 1.002
        UTS 2500 1.031 1.018 0.951 1.010 1.006 0.983
        UTS 3000 1.038 1.023 0.938 1.017 1.010 0.970
        UTS 3500 1.044 1.026 0.930 1.023 1.014 0.961
        UTS 4000 1.048 1.029 0.923 1.027 1.016 0.954
        UCS 500 1.000 1.000 1.000 0.979 0.988 1.033
        UCS 1000 1.069 1.042 0.889 1.047 1.029 0.919
        UCS 1500 1.134 1.080 0.786 1.111 1.067 0.812
        UCS 2000 1.166 1.100 0.734 1.142 1.086 0.759
        UCS 2500 1.186 1.111 0.703 1.161 1.098 0.727
        UCS 3000 1.199 1.119 0.682 1.174 1.105 0.705
        UCS 4000 1.215 1.129 0.657 1.190 1.115 0.678
        MOE 500000 1.079 1.047 0.874 1.044 1.027 0.921
        MOE 2500000 1.079 1.047 0.874 1.044 1.027 0.921
        """)
    void tableX101IsMet(
            Property property,
            double allowablePsi,
            double at10,
            double at12,
            double at23,
            double capacity10,
            double capacity12,
            double capacity23) {
        double psi = property == Property.MOE ? allowablePsi : allowablePsi * DesignFactors.divisor(property);
        double[] ratios = {at10, at12, at23};
        double[] capacities = {capacity10, capacity12, capacity23};
        for (int i = 0; i < MOISTURES.length; i++) {
            double ratio = MoistureAdjustment.between(psi, property, 15, MOISTURES[i]) / psi;
            assertThat(ratio).isCloseTo(ratios[i], within(0.00051));
            assertThat(ratio * sectionRatio(property, i)).isCloseTo(capacities[i], within(0.00051));
        }
    }

    /** The expected areas are the products of the two ratios of Eq X1.1, worked in Python. */
    @ParameterizedTest
    @CsvSource({"0,0.9797746", "1,0.9878402", "2,1.0327870"})
    void theAreasOfTableX101LieWithinSevenTenThousandthsOfEquationX11(int column, double area) {
        assertThat(Shrinkage.OTHER_SPECIES.widthRatio(15, MOISTURES[column])
                        * Shrinkage.OTHER_SPECIES.thicknessRatio(15, MOISTURES[column]))
                .isCloseTo(area, within(1e-7))
                .isCloseTo(AREAS_BEHIND_TABLE_X101[column], within(0.0007));
    }

    /** The printed Z and I scale the width alone. */
    private static double sectionRatio(Property property, int column) {
        double width = Shrinkage.OTHER_SPECIES.widthRatio(15, MOISTURES[column]);
        return switch (property) {
            case MOR -> width * width;
            case MOE -> width * width * width;
            default -> AREAS_BEHIND_TABLE_X101[column];
        };
    }
}
