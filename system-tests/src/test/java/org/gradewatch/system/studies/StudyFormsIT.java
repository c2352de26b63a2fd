package org.gradewatch.system.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** A study of simulated pieces in the hands of two engineers, a reader and a user of megapascals. */
@SystemTest
class StudyFormsIT {
    /** The standard defines it in inches. */
    private static final String CHARACTERISTIC_SIZE = "7.25 by 144 in.";

    private static final String INCH_POUND = "\\bpsi\\b|\\bin\\.|\\binch|°F";
    private static final String INNER_NAME = "\\b[a-z0-9]+_[a-z0-9_]+\\b|\\b[Dd]igest\\b|\\d{4}-\\d\\d-\\d\\d";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final StudyApi study = new StudyApi(api);
    private final String sample = Unique.name("cell");

    @BeforeEach
    void setUpTheStudy() {
        api.post("/samples/" + sample + "/specimens", Simulation.seeded(5).specimens(60))
                .expect(200);
        define(144);
        study.close(sample);
        study.awaitDraftOf(60);
    }

    @Test
    void aStaleSettingsFormSaysWhatAColleagueChangedAndUndoesNothing() {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(study.path() + "/settings");
        browser.fill("length_in", "240");
        study.define(Map.of("samples", List.of(sample), "least_cell_pieces", 50))
                .expect(200);

        assertThat(browser.click("Save settings")
                        .inspect("study-stale-settings")
                        .text())
                .contains("Least cell pieces is now 50");
        assertThat(browser.valueOf("length_in")).isEqualTo("240");
        assertThat(api.get(study.path())
                        .json()
                        .at("/settings/least_cell_pieces")
                        .asInt())
                .isEqualTo(50);

        assertThat(browser.click("Save settings").text()).contains("The settings are saved.");
        assertThat(api.get(study.path()).json().at("/settings/length_in").asInt())
                .isEqualTo(240);
    }

    @Test
    void aDraftThatAColleagueHasJustPublishedIsNotPublishedAgain() {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(study.path());
        browser.driver().findElements(By.cssSelector("#publish [required]")).forEach(box -> box.sendKeys("Mine"));
        study.publishWaivingAll(study.awaitDraftOf(60));

        assertThat(browser.click("Publish").inspect("study-published-meanwhile").text())
                .contains("Version 1 has been published meanwhile", "already published, as version 1");
        assertThat(api.items(study.path() + "/versions")).hasSize(1);
    }

    @Test
    void aReaderSeesTheSettingsAndCanRecomputeButHasNoFieldToFill() {
        study.publishWaivingAll(study.awaitDraftOf(60));
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open(study.path() + "/settings");

        assertThat(browser.inspect("study-settings-read").valueOf("length_in")).isEqualTo("144");
        assertThat(browser.count("main :is(input, select, textarea, button):enabled"))
                .isZero();
        assertThat(browser.click("Values").count("main form")).isZero();
        assertThat(browser.open(study.path() + "/versions/1")
                        .click("Recompute from the archive")
                        .text())
                .contains("every value is the same");
    }

    @Test
    void samplesAreFoundByThePickerAndStudiesByTheirSamples() {
        IntStream.range(0, 25)
                .forEach(i -> api.post(
                                "/samples/" + Unique.name("newer") + "/specimens",
                                Simulation.seeded(i).specimens(1))
                        .expect(200));
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/studies");
        assertThat(browser.count("[type=checkbox][name=samples]")).isEqualTo(20);
        assertThat(browser.text()).contains("There are more. Search to find them.");

        browser.fill("_find.samples", sample).awaitText(sample + " (60 pieces)").tick("samples", sample);
        assertThat(browser.fill("name", study.name()).click("Set up study").text())
                .contains("already exists");
        browser.fill("name", study.name() + "-b").click("Set up study");

        browser.open("/studies")
                .fill("q", sample)
                .click("Search")
                .click("Study")
                .click("Study");
        assertThat(browser.inspect("studies-searched").within("tbody").text())
                .startsWith(study.name() + "-b " + sample)
                .contains(study.name() + " " + sample);
        assertThat(browser.count("tbody tr")).isEqualTo(2);
    }

    @Test
    void publishPressedTwiceMakesOneVersion() {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(study.path());
        browser.driver().findElements(By.cssSelector("#publish [required]")).forEach(box -> box.sendKeys("Mine"));
        Runnable press = browser.pressing("Publish");

        press.run();
        press.run();

        assertThat(api.items(study.path() + "/versions")).hasSize(1);
    }

    @Test
    void underMegapascalsNoPageHoldsAnInchPoundUnitOrAnInnerName() {
        study.publishWaivingAll(study.awaitDraftOf(60));
        define(240);
        study.publishWaivingAll(study.awaitDraftOf(60));
        Browser browser =
                Browser.signedIn(system, Roles.ENGINEER).open(study.path()).click("MPa");

        var found = new ArrayList<String>();
        for (String page :
                List.of("", "/tables", "/plots", "/settings", "/versions", "/versions/2", "/versions/2/comparison")) {
            String text = browser.open(study.path() + page)
                    .driver()
                    .findElement(By.tagName("main"))
                    .getDomProperty("textContent");
            Pattern.compile(".{0,40}(" + INCH_POUND + "|" + INNER_NAME + ").{0,20}")
                    .matcher(text.replace(CHARACTERISTIC_SIZE, ""))
                    .results()
                    .forEach(hit -> found.add(page + ": " + hit.group()));
        }
        assertThat(browser.inspect("study-comparison-mpa").text()).contains("3,657.6 mm → 6,096 mm");
        assertThat(found).isEmpty();

        browser.open(study.path() + "/settings").click("Save settings");
        assertThat(api.get(study.path()).json().at("/settings/length_in").asDouble())
                .isEqualTo(240);
    }

    private void define(int lengthIn) {
        assertThat(study.define(Map.of("samples", List.of(sample), "length_in", lengthIn))
                        .status())
                .isIn(200, 201);
    }
}
