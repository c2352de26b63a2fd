package org.gradewatch.reporting.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.stream.Stream;
import org.gradewatch.api.audit.AuditEntry;
import org.gradewatch.events.Json;
import org.gradewatch.reports.templates.StressUnit;
import org.junit.jupiter.api.Test;

class ShownEntryTest {
    private static ShownEntry shown(String before, String after, StressUnit unit) {
        return ShownEntry.of(
                new AuditEntry(
                        1,
                        Instant.EPOCH,
                        "Tester",
                        "study.changed",
                        "studies/pine_a/versions/2",
                        null,
                        Json.read(before, JsonNode.class),
                        Json.read(after, JsonNode.class),
                        ""),
                unit);
    }

    @Test
    void onlyWhatChangedIsListedInTheReadersUnits() {
        ShownEntry entry = shown("""
                {"samples": ["a_b"], "pieces": 60, "claimed_psi": {"mor_edge": 2900.755}, "stage": "monitoring", "plant": "x",
                 "values_in_force": [{"key": "moe_edge", "design_value_psi": 1450377}]}""", """
                {"samples": ["a_b", "mor"], "pieces": 60, "claimed_psi": {"mor_edge": 1450.377}, "stage": "evaluation",
                 "values_in_force": [{"key": "moe_edge", "design_value_psi": 725188.7}], "approved_on": "2026-03-31",
                 "seed": 12345678901}""", StressUnit.MPA);

        assertThat(entry.fields())
                .extracting(ChangedField::text)
                .containsExactly(
                        "Samples: a_b → a_b, mor",
                        "Claimed, edgewise bending strength: 20 MPa → 10 MPa",
                        "Stage: Monitoring → Evaluation",
                        "Plant: x → none",
                        "Values in force, Edgewise MOE, design value: 10,000 MPa → 5,000 MPa",
                        "Approved on: 31 Mar 2026",
                        "Seed: 12345678901");
        assertThat(entry.moreFields()).isEqualTo(1);
        assertThat(entry.subject().inPlainWords()).isEqualTo("Study pine_a, version 2");
    }

    @Test
    void aSummaryIsReadInTheReadersUnits() {
        ShownEntry entry = shown("{}", """
                {"summary": "It is 1,450 psi.", "wording": {"template": "It is {it_psi}.", "quantities": {"it_psi": 1450.4}}}""", StressUnit.MPA);

        assertThat(entry.summary()).isEqualTo("It is 10.00\u00a0MPa.");
        assertThat(entry.fields()).isEmpty();
    }

    @Test
    void actionsReadAsWords() {
        assertThat(Stream.of("sample.closed", "program.action_level_reached", "sample")
                        .map(ShownEntry::wordsOf))
                .containsExactly("Sample closed", "Program: action level reached", "Sample");
    }
}
