package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** Products and lines when two people, or two clicks, meet; and their lists when they are long. All pieces are simulated. */
@SystemTest
class CompositeFormsIT {
    private static final double HALF_LOST = 0.5;

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("lvl");
    private final String linePage = "/composite/lines/" + name;

    @Test
    void anOpenPageTurnsRedAtAHoldAndKeepsWhatIsBeingTyped() {
        LvlPlant plant = LvlPlant.running(api, name);
        plant.produce(1, 0);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(linePage);
        assertThat(browser.count("#status .notice.good")).isOne();

        plant.produce(2, HALF_LOST);
        browser.awaitText("One lot is not cleared").awaitText("Lot L2").fill("reason", "Half written");
        plant.produce(3, HALF_LOST);

        assertThat(browser.awaitText("2 lots are not cleared").count("#status .notice.good"))
                .isZero();
        assertThat(browser.valueOf("reason")).isEqualTo("Half written");
    }

    @Test
    void everyHeldLotCanBeFoundAndIsDecidedOnceAndNotByAReader() {
        LvlPlant plant = LvlPlant.running(api, name);
        plant.produce(1, DoubleStream.generate(() -> HALF_LOST).limit(12).toArray());
        String lots = plant.line() + "/lots";
        assertThat(lotNames(lots + "?limit=5"))
                .hasSize(12)
                .startsWith("L12", "L11")
                .endsWith("L2", "L1");
        assertThat(lotNames(lots + "?sort=closed_at&limit=5&outcome=hold"))
                .hasSize(12)
                .startsWith("L1", "L2");
        assertThat(lotNames(lots + "?outcome=in_control")).isEmpty();

        Browser reader = Browser.signedIn(system, Roles.AGENCY).open(linePage);
        assertThat(reader.text()).contains("Lot L1,", "Lot L12,");
        assertThat(reader.count("main form[method=post]")).isZero();

        Browser browser =
                Browser.signedIn(system, Roles.ENGINEER).open(linePage).unfold("Lot L1,");
        browser.within("#lots details:last-of-type")
                .fill("reason", "Oldest of all")
                .click("Release");
        assertThat(lotNames(lots + "?q=oldest+of")).containsExactly("L1");

        browser.fill("reason", "Too late");
        String newest = api.items(lots).get(0).path("id").asText();
        api.post(lots + "/" + newest + "/disposition", Map.of("decision", "rejected", "reason", "Delaminated"))
                .expect(200);
        assertThat(browser.click("Release").text()).contains("rejected it already, saying: Delaminated");
        assertThat(api.items(plant.line() + "/history?sort=-at&q=lot+L"))
                .extracting(entry -> entry.path("reason").asText())
                .containsExactly("Delaminated", "Oldest of all");
    }

    @Test
    void aStaleFormUndoesNoChangeToAProductOrALine() {
        LvlPlant plant = LvlPlant.running(api, name);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER)
                .open(linePage + "/settings")
                .inspect("composite-line-settings");
        Api outOfDate = api.header("If-Match", api.get(plant.line()).header("ETag"));
        api.put(plant.line(), Map.of("product", name, "sigmas", 2.5)).expect(200);

        outOfDate.put(plant.line(), Map.of("product", name, "sigmas", 4)).expect(412);
        assertThat(browser.click("Save").text()).contains("was changed after you read it", "is now 2.5");
        assertThat(api.get(plant.line()).json().path("sigmas").asDouble()).isEqualTo(2.5);
        assertThat(browser.click("Save").text()).contains("The line is changed.");

        browser.open("/composite" + plant.product() + "/settings");
        Map<String, Object> lower =
                Map.of("product_type", "lvl", "claimed_psi", Map.of("mor_edge", 2900, "moe_edge", 2e6));
        api.put(plant.product(), Map.of("samples", List.of(plant.qualificationSample()), "settings", lower))
                .expect(200);
        assertThat(browser.click("Save and show the draft").text()).contains("Edgewise bending strength has changed.");
        assertThat(api.get(plant.product())
                        .json()
                        .at("/settings/claimed_psi/mor_edge")
                        .asDouble())
                .isEqualTo(2900);

        browser.open("/composite/new-product?_find.samples=" + name)
                .fill("name", name)
                .pick("samples", plant.qualificationSample());
        assertThat(browser.click("Save and show the draft").text()).contains("already exists");
    }

    @Test
    void thePublishButtonPressedTwiceLeadsBothTimesToOneVersion() {
        var plant = new LvlPlant(api, name);
        plant.sendQualification(plant.qualificationSample());
        JsonNode product = plant.define(plant.qualificationSample());
        String form = "_key=" + name + "&digest=" + product.path("digest").asText()
                + LvlPlant.failed(product.at("/draft/diagnostics")).stream()
                        .map(check -> "&waive." + check + "=Simulated")
                        .collect(Collectors.joining());
        String versions = plant.product() + "/versions";
        assertThat(api.items("/products?published=true&q=" + name)).isEmpty();

        for (int press = 0; press < 2; press++) {
            assertThat(api.outsideApi()
                            .post("/composite" + versions, "application/x-www-form-urlencoded", form)
                            .expect(303)
                            .header("Location"))
                    .endsWith(versions + "/1");
        }

        assertThat(api.items(versions)).hasSize(1);
        assertThat(api.items("/products?published=true&q=" + name)).hasSize(1);
    }

    @Test
    void aSampleIsFoundBySearchingAndCanBeTakenBackUntilItIsChecked() {
        LvlPlant plant = LvlPlant.running(api, name);
        plant.produce(1, 0);
        String single = name + "-single";
        api.post("/samples/" + single + "/specimens", plant.lvl().lot("S", 0)).expect(200);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(linePage + "/settings?_find.sample=" + name);

        assertThat(browser.within("#found-sample").text()).isEqualTo(plant.qualificationSample() + " " + single);
        assertThat(browser.tick("sample", single).click("Add the sample").text())
                .contains("not checked yet: 1");
        assertThat(browser.click("Tests and settings").click("Take back").text())
                .contains("Took back sample " + single);
    }

    private List<String> lotNames(String list) {
        return api.items(list).stream().map(lot -> lot.path("lot").asText()).toList();
    }
}
