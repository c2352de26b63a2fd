package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.statistics.Precision;
import org.junit.jupiter.api.Test;

/** Simulated pieces. NIST SP 811: 1 in. is 25.4 mm, 1 lbf is 4.448222 N and 1 psi is 6,894.757 Pa. */
class SpecimenTableTest {
    private static final Specimen PIECE = Specimen.builder("A")
            .morPsi(7000.0)
            .temperatureF(68.0)
            .widthIn(3.5)
            .peakLoadLbf(2000.0)
            .loadSlopeLbfPerIn(1000.0)
            .testedAt(Instant.parse("2026-03-03T00:00:00Z"))
            .build();

    private static List<String> shownIn(StressUnit unit) {
        SpecimenTable table = SpecimenTable.of(List.of(PIECE), Set.of(), unit);
        return IntStream.range(0, table.headings().size())
                .mapToObj(i -> table.headings().get(i).text() + " "
                        + table.rows().get(0).cells().get(i).text())
                .toList();
    }

    @Test
    void underMpaEveryMeasureIsMetric() {
        assertThat(shownIn(StressUnit.MPA))
                .containsExactly(
                        "MOR (MPa) 48.26",
                        "Temperature (°C) 20",
                        "Width (mm) 88.9",
                        "Peak load (kN) 8.8964",
                        "Load slope (kN/mm) 0.17513",
                        "Date tested 3 Mar 2026");
    }

    @Test
    void underPsiEveryMeasureIsAsItIsHeld() {
        assertThat(shownIn(StressUnit.PSI))
                .containsExactly(
                        "MOR (psi) 7,000",
                        "Temperature (°F) 68",
                        "Width (in.) 3.5",
                        "Peak load (lbf) 2,000",
                        "Load slope (lbf/in.) 1,000",
                        "Date tested 3 Mar 2026");
    }

    @Test
    void aRowToCorrectKeepsItsOwnFiguresAndShowsConvertedOnesInTheReadersUnits() {
        var row = new Rejection(
                1,
                2,
                "A",
                Map.of("MOR (MPa)", "48,3", "Width (in)", "3,50"),
                Map.of("mor_psi", String.valueOf(Precision.clean(48.3 * Units.PSI_PER_MPA)), "width_in", "3.5"),
                List.of(new RejectionCause("specimen_id", "conflict", null)),
                Instant.EPOCH,
                RejectionState.UNRESOLVED,
                null,
                null,
                null);

        assertThat(SpecimenFields.toCorrect(row, StressUnit.MPA))
                .isEqualTo(Map.of("mor_mpa", "48.3", "width_in", "3.5"));
        assertThat(SpecimenFields.toCorrect(row, StressUnit.PSI)).isEqualTo(row.fields());
    }

    @Test
    void resultsMoveToTheFrontWithTheirValues() {
        Specimen piece = PIECE.toBuilder().species("Fir").moePsi(1_500_000.0).build();
        SpecimenTable table =
                SpecimenTable.of(List.of(piece), Set.of(), StressUnit.PSI).resultsFirst();

        assertThat(table.headings())
                .extracting(SpecimenTable.FieldHeading::text)
                .startsWith("MOR (psi)", "MOE (psi)", "Peak load (lbf)", "Species");
        assertThat(table.rows().get(0).cells())
                .extracting(SpecimenTable.ShownValue::text)
                .startsWith("7,000", "1,500,000", "2,000", "Fir");
    }
}
