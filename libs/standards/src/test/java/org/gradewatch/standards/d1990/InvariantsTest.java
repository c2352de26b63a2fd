package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.adjusting.MoistureAdjustment;
import org.gradewatch.standards.d1990.internal.adjusting.SizeAdjustment;
import org.gradewatch.standards.d1990.internal.adjusting.TestedLoading;
import org.gradewatch.standards.d1990.internal.design.DesignFactors;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any data, tried on simulated studies from fixed seeds. */
class InvariantsTest {
    private static final DerivationSettings EVERYTHING_ON = DerivationSettings.builder()
            .normalizeMoisture(true)
            .temperatureModel(TemperatureModel.WOOD_HANDBOOK)
            .moeGqiModel(MoeGqiModel.APPENDIX_X12)
            .build();

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfTheRowsChangesNothing(long seed) {
        List<Specimen> pieces = Wood.matrix(seed, 40);
        Derivation inOrder = Derivation.of(pieces, EVERYTHING_ON);
        List<Specimen> shuffled = new ArrayList<>(pieces);
        Collections.shuffle(shuffled, new Random(seed));
        Derivation again = Derivation.of(shuffled, EVERYTHING_ON);
        assertThat(again.result()).isEqualTo(inOrder.result());
        assertThat(again.working()).isEqualTo(inOrder.working());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theUnitsUsedChangeNothing(long seed) {
        List<Specimen> pieces = Wood.matrix(seed, 40);
        DerivationResult inchPound = Derivation.derive(pieces, EVERYTHING_ON);
        DerivationResult metric =
                Derivation.derive(pieces.stream().map(InvariantsTest::byWayOfSi).toList(), EVERYTHING_ON);
        assertThat(metric.designValues()).isEqualTo(inchPound.designValues());
        assertThat(metric.diagnostics()).isEqualTo(inchPound.diagnostics());
        assertThat(metric.characteristicValues())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one / other - 1) < 1e-10, Double.class)
                .isEqualTo(inchPound.characteristicValues());
    }

    private static Specimen byWayOfSi(Specimen piece) {
        return piece.toBuilder()
                .morPsi(piece.morPsi() * 0.006894757293168361 * Units.PSI_PER_MPA)
                .moePsi(piece.moePsi() * 0.006894757293168361 * Units.PSI_PER_MPA)
                .temperatureF(Units.fahrenheit((piece.temperatureF() - 32) / 1.8))
                .widthIn(piece.widthIn() * 25.4 / Units.MM_PER_INCH)
                .spanIn(piece.spanIn() * 25.4 / Units.MM_PER_INCH)
                .build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void adjustmentsInvert(long seed) {
        var random = new Random(seed);
        for (Property property : Measure.PROPERTIES) {
            double psi = 500 + 12_000 * random.nextDouble();
            double moisture = 6 + 17 * random.nextDouble();
            double there = MoistureAdjustment.between(psi, property, moisture, 15);
            assertThat(MoistureAdjustment.between(there, property, 15, moisture))
                    .isCloseTo(psi, withinPercentage(1e-9));
        }
        double widthIn = 3.5 + 8 * random.nextDouble();
        double lengthIn = 48 + 200 * random.nextDouble();
        assertThat(SizeAdjustment.toCharacteristic(Property.MOR, widthIn, lengthIn)
                        * DesignFactors.widthFactor(Property.MOR, widthIn)
                        * DesignFactors.lengthFactor(Property.MOR, lengthIn))
                .isCloseTo(1, withinPercentage(1e-9));
        double ratio = 10 + 20 * random.nextDouble();
        assertThat(TestedLoading.exactly(LoadCase.CENTER_POINT)
                                .factorTo(new MoeConversion(21.0, LoadCase.UNIFORM, null, null), ratio)
                        * TestedLoading.exactly(LoadCase.UNIFORM)
                                .factorTo(new MoeConversion(ratio, LoadCase.CENTER_POINT, null, null), 21))
                .isCloseTo(1, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyValueIsTheResultOfItsOwnWorking(long seed) {
        List<Specimen> pieces = Wood.matrix(seed, 40);
        Derivation derivation = Derivation.of(pieces, EVERYTHING_ON);
        List<WorkedValue> worked = new ArrayList<>(derivation.working().items());
        worked.add(derivation.adjuster().explain(pieces.get(0)).items().get(0));
        assertThat(worked).extracting(WorkedValue::id).doesNotHaveDuplicates();
        for (WorkedValue value : worked) {
            Step last = value.steps().get(value.steps().size() - 1);
            assertThat(last.result()).as(value.id()).isCloseTo(value.valuePsi(), withinPercentage(1e-9));
        }
        assertThat(worked.get(worked.size() - 1).valuePsi())
                .isEqualTo(derivation.adjuster().adjust(pieces.get(0)).morPsi());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyScrapOfAStudyGivesFiniteFiguresAndUniqueDiagnostics(long seed) {
        var random = new Random(seed);
        List<Specimen> pieces = new ArrayList<>(Wood.matrix(seed, 20));
        for (int size : new int[] {1, 2, 3, 5, 20, 60, 150}) {
            Collections.shuffle(pieces, random);
            List<Specimen> scrap = pieces.subList(0, size);
            if (seed % 2 == 0) {
                scrap = scrap.stream()
                        .map(piece -> piece.toBuilder()
                                .moisturePct(null)
                                .temperatureF(null)
                                .strengthRatioPct(null)
                                .moePsi(1e6 + piece.species().hashCode() % 7)
                                .build())
                        .toList();
            }
            Derivation derivation = Derivation.of(
                    scrap,
                    EVERYTHING_ON.toBuilder()
                            .addedSpecies(seed % 4 == 0 ? List.of("Fir 1") : null)
                            .build());
            assertThat(derivation.result().toString() + derivation.working() + derivation.distributions())
                    .doesNotContain("NaN", "Infinity");
            assertThat(derivation.result().diagnostics())
                    .extracting(Diagnostic::name)
                    .doesNotHaveDuplicates()
                    .contains("cell_size");
        }
    }
}
