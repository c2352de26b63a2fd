package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

@SystemTest
class CompositePagesIT {
    private final RunningSystem system = RunningSystem.shared();
    private final LvlPlant plant = new LvlPlant(system.engineer(), Unique.name("lvl"));

    @Test
    void anEngineerGoesFromQualificationToAReducedValueWithoutATerminal() {
        plant.sendQualification(plant.qualificationSample());
        plant.openSeries();
        Browser browser = Browser.signedIn(system, Roles.ENGINEER);

        qualify(browser);
        browser.click("Watch its production")
                .open("/composite/lines?product=" + plant.name() + "&_find.series=" + plant.name())
                .fill("name", plant.name())
                .pick("series", plant.name())
                .inspect("composite-new-line")
                .click("Set up the line");
        plant.produce(1, 0, 0, 0, 0, 0.05, 0.1, 0.15, 0.15, 0.15, 0.2, 0.2, 0.4);

        browser.reloadUntil("Lot L12").inspect("composite-line");
        assertThat(browser.count("figure.chart svg")).isEqualTo(5);
        browser.fill("reason", "<i>Glue</i> spreader blocked").click("Reject").click("All lots");
        assertThat(browser.inspect("composite-lots").text()).contains("<i>Glue</i> spreader blocked");

        browser.click("Open the line").click("Draft evaluation");
        LvlPlant.failed(plant.draftEvaluation().at("/result/diagnostics"))
                .forEach(check -> browser.fill("waive." + check, "Simulated"));
        browser.inspect("composite-evaluation").click("Record this evaluation").click("Open the line");
        assertThat(browser.text()).contains("has been reduced from 3,200 psi");

        browser.open("/composite" + plant.product() + "/versions/1")
                .reloadUntil("Production has reduced")
                .inspect("composite-version");
        assertThat(browser.open("/composite?q=" + plant.name())
                        .inspect("composite-overview")
                        .text())
                .contains(plant.name() + ", version 1 Reduced");
        assertMetric(browser.click("MPa"));
    }

    private void assertMetric(Browser browser) {
        String line = "/lines/" + plant.name();
        for (String page : List.of(
                "",
                "/products",
                plant.product(),
                plant.product() + "/settings",
                plant.product() + "/versions/1",
                line,
                line + "/lots",
                line + "/settings",
                line + "/history",
                line + "/evaluations/1",
                line + "/evaluations/draft")) {
            // Folded working and the charts' labels count too.
            Object all = browser.open("/composite" + page)
                    .driver()
                    .executeScript("return document.querySelector('main').textContent");
            assertThat(Pattern.compile(
                                    ".{0,60}(\\bpsi\\b|[\\d,]\\h+in\\.|°F|[a-z]+_[a-z]+|\\d{4}-\\d\\d-\\d\\d).{0,20}")
                            .matcher(String.valueOf(all))
                            .results()
                            .map(MatchResult::group))
                    .as("inch-pound units, inner names and ISO dates on " + page)
                    .isEmpty();
        }
        // 3,200 psi is 22.06 MPa, and 9.5 in. is 241.3 mm.
        assertThat(browser.open("/composite" + line)
                        .inspect("composite-line-metric")
                        .text())
                .contains("from 22.06 MPa", "241.3");
    }

    private void qualify(Browser browser) {
        browser.open("/composite/new-product?_find.samples=" + plant.name())
                .fill("name", plant.name())
                .pick("samples", plant.qualificationSample())
                .select("product_type", "lvl")
                .fill("claimed_psi.mor_edge", "3200")
                .fill("depths_in", "9.5, 48")
                .inspect("composite-settings")
                .click("Save and show the draft")
                .reloadUntil("48 in. is beyond four times the largest volume tested");
        browser.click("Change samples or settings")
                .fill("depths_in", "9.5, 11.875, 24")
                .click("Save and show the draft")
                .reloadUntil("Closed");
        assertThat(browser.count("figure.chart svg")).isEqualTo(5);

        assertThat(browser.click("Publish this draft").text()).contains("waive each with a reason");
        LvlPlant.failed(plant.api().get(plant.product()).json().at("/draft/diagnostics"))
                .forEach(check -> browser.fill("waive." + check, "Simulated"));
        browser.inspect("composite-product").click("Publish this draft");
        assertThat(browser.text()).contains("Version 1 is published", "3,200");
    }
}
