package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.PagePreview;
import org.gradewatch.reports.templates.StressUnit;
import org.junit.jupiter.api.Test;

/** Simulated pieces. */
class SampleFiguresTest {
    private final List<JsonNode> archived = new ArrayList<>();

    private ObjectNode add(String id, int morPsi) {
        ObjectNode piece = Json.MAPPER.createObjectNode().put("specimen_id", id).put("position", archived.size() + 1);
        archived.add(piece.put("test", "bending").put("mor_psi", morPsi).put("moe_psi", 250 * morPsi));
        return piece;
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
        add("A", 3000);
        add("B", 4000).put("broke", false);
        add("C", 5000).put("broke", false);

        assertThat(figures().plots())
                .filteredOn(svg -> svg.contains("Survived"))
                .singleElement()
                .asString()
                .contains("MOR");
        assertThat(text()).contains("MOR 3 2 — — — 3,000 —", "MOE 3 — 1,000,000");
    }

    @Test
    void twoStoredReplacementsOfOnePieceAreNamed() {
        add("A", 3000).putObject("voided");
        add("A1", 4000).put("replaces", "A").putObject("voided");
        add("A2", 5000).put("replaces", "A1");
        assertThat(text()).doesNotContain("replace the same piece");

        add("A3", 6000).put("replaces", "A");
        assertThat(text()).contains("Specimens A2 and A3 replace the same piece");
    }
}
