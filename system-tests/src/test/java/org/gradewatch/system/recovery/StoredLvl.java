package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.gradewatch.harness.Api;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.tokens.Roles;

/** Release 0.1.0 stored a product qualified in bending and tension, and twelve lots tested in bending alone. */
final class StoredLvl {
    private StoredLvl() {}

    static void assertRuleChangesAreNamed(RunningSystem system) {
        Api api = system.admin();
        List<JsonNode> lots = api.items("/production-lines/lvl/lots");
        assertThat(lots)
                .filteredOn(lot -> lot.path("outcome").asText().equals("in_control"))
                .hasSize(11)
                .allMatch(lot -> lot.at("/rule_changes/0/name").asText().equals("routine_strength_tests"));
        assertThat(lots.get(0).path("outcome").asText()).isEqualTo("hold");
        assertThat(lots.get(0).required("rule_changes")).isEmpty();
        for (String path : List.of("/products/lvl/versions/1", "/production-lines/lvl/evaluations/1")) {
            assertThat(api.get(path).expect(200).json().required("rule_changes"))
                    .isEmpty();
        }

        Browser browser = Browser.signedInAfterUpgrade(system, Roles.AGENCY).open("/composite/lines/lvl");
        assertThat(browser.inspect("composite-stored-line").text())
                .contains("another result for 11 of the lots", "Yes, in 12 lots", "Not tested yet");
        assertThat(browser.click("All lots").inspect("composite-stored-lots").text())
                .contains("In control", "Rule changed", "Not tested for tensile strength");
    }
}
