package org.gradewatch.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.d5456.ControlPlan;
import org.gradewatch.standards.d5456.CumulativeEvaluation;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.DurabilityResult;
import org.gradewatch.standards.d5456.EvaluatedProperty;
import org.gradewatch.standards.d5456.ProductionLot;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.d5456.QualifiedProperty;
import org.gradewatch.standards.grading.StressGradeCalculator;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are by NIST SP 811: 25.4 mm an inch, 6,894.757 Pa a psi and 4.448222 N a pound-force. */
class MetricWorkingTest {
    private static final String CLEAR_WOOD =
            "&seasoning=green&clear_bending_psi=3632&clear_shear_mean_psi=678&clear_shear_sd_psi=95"
                    + "&clear_compression_perp_psi=218&clear_moe_psi=994000";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            member=lumber&narrow_face_in=1.5&wide_face_in=5.5&bending_ratio_pct=60 | for d = 139.7 mm
            member=lumber&narrow_face_in=7.5&wide_face_in=9.5&bending_ratio_pct=40 | a face over 152.4 mm
            member=wall_log&profile=round&diameter_in=9&bending_ratio_pct=61&wide_face_cut_in=0.25 | cut = 6.35 mm
            member=round_beam&diameter_in=9&knot_size_in=3 | 0.3 R = 34.3 mm.
            member=round_beam&diameter_in=15&bending_ratio_pct=70&flat_depth_in=1 | Over 342.9 mm""")
    void aStressGradeIsMetricThroughout(String typed, String expected) {
        StressGrade grade = StressGradeCalculator.calculate(Stream.of((typed + CLEAR_WOOD).split("&"))
                .map(input -> input.split("=", -1))
                .collect(Collectors.toMap(input -> input[0], input -> input[1])));
        Stream<List<Step>> working = Stream.concat(
                grade.working().values().stream(), grade.knotLimits().stream().map(KnotLimit::working));

        // 3,632 psi
        assertMetric(grade.diagnostics(), working, expected, "25.0418 MPa");
    }

    @Test
    void aQualificationIsMetricThroughout() {
        Qualification result = qualification();
        Stream<List<Step>> working = Stream.concat(
                result.properties().stream().map(QualifiedProperty::working),
                result.durability().stream().map(DurabilityResult::working));

        assertMetric(
                result.diagnostics(),
                working,
                "from 13.9 to 26.1 °C",
                "at least 914.4 mm.",
                "88.9 mm has 60 pieces and needs 78",
                "62.05 MPa is claimed",
                "Mean stress at 1 mm",
                "unweathered mean = 0.889644 kN");
    }

    @Test
    void aCumulativeEvaluationIsMetricThroughout() {
        Qualification qualified = qualification();
        var plan = new ControlPlan("LVL", qualified.valuesInForce(), 3, qualified.plant());
        var lot = new ProductionLot("A", bending(3.5, 7000).toList(), false, Set.of());
        var result = CumulativeEvaluation.of(plan, List.of(lot), Distribution.NORMAL, Map.of());
        List<Diagnostic> checks = new ArrayList<>(result.diagnostics());
        result.properties().forEach(property -> checks.add(Diagnostic.passed("said", "10.6", property.said())));

        assertMetric(
                checks, result.properties().stream().map(EvaluatedProperty::working), "bending strength falls from");
    }

    private static void assertMetric(List<Diagnostic> checks, Stream<List<Step>> working, String... expected) {
        var shown = new Example(
                "Simulated", 0, checks, working.flatMap(List::stream).toList());

        assertThat(Metric.leaksIn(shown.in(StressUnit.MPA))).isEmpty();
        assertThat(Metric.textOf(shown.in(StressUnit.MPA))).contains(expected);
        assertThat(Metric.leaksIn(shown.in(StressUnit.PSI))).hasSizeGreaterThan(1);
    }

    private static Qualification qualification() {
        List<Specimen> pieces = Stream.of(
                        bending(3.5, 9000),
                        bending(5.5, 8700),
                        bending(9.5, 8300),
                        bending(16, 8000),
                        simulated(
                                6000,
                                (piece, psi) -> piece.widthIn(3.5).spanIn(48.0).utsPsi(psi)),
                        simulated(
                                7000,
                                (piece, psi) -> piece.widthIn(1.75).spanIn(8.0).ucsPsi(psi)),
                        simulated(
                                900,
                                (piece, psi) ->
                                        piece.orientation(Orientation.EDGE).shearPsi(psi)),
                        simulated(
                                1200,
                                (piece, psi) ->
                                        piece.orientation(Orientation.EDGE).compressionPerpPsi(psi)),
                        simulated(
                                200,
                                (piece, lbf) ->
                                        piece.exposure(Exposure.UNWEATHERED).nailLoadLbf(lbf)),
                        simulated(
                                160,
                                (piece, lbf) ->
                                        piece.exposure(Exposure.WEATHERED).nailLoadLbf(lbf)))
                .flatMap(set -> set)
                .toList();
        return Qualification.of(pieces, Json.read("""
                {"product_type": "lsl", "base_depth_in": 3.5, "claimed_psi": {"uts": 9000}}""", QualificationSettings.class));
    }

    private static Stream<Specimen> bending(double depthIn, double meanPsi) {
        return simulated(
                meanPsi,
                (piece, psi) -> piece.orientation(Orientation.EDGE)
                        .widthIn(depthIn)
                        .spanIn(18 * depthIn)
                        .morPsi(psi));
    }

    /** Sixty pieces, evenly within about 12 % of the mean. */
    private static Stream<Specimen> simulated(double mean, BiFunction<SpecimenBuilder, Double, SpecimenBuilder> fill) {
        return IntStream.range(0, 60)
                .mapToObj(i -> fill.apply(
                                Specimen.builder("P" + i)
                                        .product("LVL")
                                        .moisturePct(10.0)
                                        .temperatureF(70.0)
                                        .thicknessIn(1.75),
                                mean * (1 + (i - 29.5) / 250))
                        .build());
    }
}
