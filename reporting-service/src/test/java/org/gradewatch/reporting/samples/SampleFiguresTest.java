package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.reporting.pages.PagePreview;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.junit.jupiter.api.Test;

/** Simulated pieces. */
class SampleFiguresTest {
    private final List<ArchivedSpecimen> archived = new ArrayList<>();

    private static SpecimenBuilder piece(String id, double morPsi) {
        return Specimen.builder(id).test(TestMode.BENDING).morPsi(morPsi).moePsi(250 * morPsi);
    }

    private void add(SpecimenBuilder piece) {
        archived.add(new ArchivedSpecimen(archived.size() + 1, piece.build(), Map.of(), null));
    }

    private void addVoid(SpecimenBuilder piece) {
        var voiding = new ArchivedSpecimen.Voiding("Replaced", "engineer", Instant.EPOCH);
        archived.add(new ArchivedSpecimen(archived.size() + 1, piece.build(), Map.of(), voiding));
    }

    private SampleFigures figures() {
        return SampleFigures.of(archived, 0, 0, StressUnit.PSI);
    }

    private String text() {
        return PagePreview.render("samples/figures", Map.of("figures", figures()))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @Test
    void survivorsAreMarkedAndGiveNoMeanOfStrengthButCountForStiffness() {
        add(piece("A", 3000));
        add(piece("B", 4000).broke(false));
        add(piece("C", 5000).broke(false));

        assertThat(figures().plots())
                .filteredOn(svg -> svg.contains("Survived"))
                .singleElement()
                .asString()
                .contains("MOR");
        assertThat(text()).contains("MOR 3 2 — — — 3,000 —", "MOE 3 — 1,000,000");
    }

    @Test
    void twoStoredReplacementsOfOnePieceAreNamed() {
        addVoid(piece("A", 3000));
        addVoid(piece("A1", 4000).replaces("A"));
        add(piece("A2", 5000).replaces("A1"));
        assertThat(text()).doesNotContain("replace the same piece");

        add(piece("A3", 6000).replaces("A"));
        assertThat(text()).contains("Specimens A2 and A3 replace the same piece");
    }
}
