package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An agency that has approved values brings simulated pine into Gradewatch, as a whole. */
@SystemTest
class SpeciesGroupIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Watch study = Watch.named("pine");
    private final String name = study.name();
    private final String page = "/species-groups/" + name;
    private final String approvedOn =
            LocalDate.now(ZoneOffset.UTC).minusYears(2).toString();

    @TempDir
    Path folder;

    @Test
    void fromApprovedValuesToAMatrixThatMovesTogether() throws IOException {
        study.publish(study.sample("baseline", Wood.baseline()));
        Browser engineer = Browser.signedIn(system, Roles.ENGINEER)
                .open("/studies/" + name)
                .click("Approved values");
        assertThat(engineer.valueOf("species")).isEqualTo(Simulation.SPECIES);
        engineer.fill("group", name).inspect("groups").click("Save the group");

        importTheApprovedValues(engineer);
        setUpThreePrograms(engineer);
        readAdviceAlone(engineer);
        keepAValueLowerAndMove(engineer);
    }

    private void importTheApprovedValues(Browser engineer) throws IOException {
        String table = "Grade,Size,Fb,E\nNo.2,2x4,3000,1400000\nNo.2,2x8,900,1400000\nNo.3,2x4,";
        engineer.click("Approved values").click("Enter or import values");
        engineer.attach("file", Files.writeString(folder.resolve("a.csv"), table + "6.2,1200000\n"))
                .click("Read the file");
        assertThat(engineer.text()).contains("Nothing was read", "line 4", "Fb (MPa)");
        engineer.attach("file", Files.writeString(folder.resolve("b.csv"), table + "900,1200000\n"))
                .click("Read the file");
        assertThat(engineer.inspect("group-enter").text()).contains("Nothing is saved yet");

        setDate(engineer);
        engineer.fill("values.2.ft_psi", "4").click("Save the approved values");
        assertThat(engineer.text()).contains("Ft of No.3 2x4 must be from");
        assertThat(engineer.valueOf("values.2.fb_psi")).isEqualTo("900");
        engineer.fill("values.2.ft_psi", "400").click("Save the approved values");
        assertThat(engineer.inspect("group-approved").text())
                .contains("3,000, higher", "derived", "version 1 of " + name);
    }

    /** Keys typed into a date field depend on the browser's language. */
    private void setDate(Browser engineer) {
        engineer.driver()
                .executeScript("document.querySelector('[name=approved_on]').value = arguments[0]", approvedOn);
    }

    private void setUpThreePrograms(Browser engineer) {
        study.api()
                .put("/series/" + name + "-no2-2x4", Simulation.seriesPlan(10))
                .expect(200);
        engineer.open(page).click("Set up programs").tick("cells", "No.2 2x8").tick("cells", "No.3 2x4");
        assertThat(engineer.inspect("group-choose").click("Preview").text())
                .contains("Cannot be set up", "There is a series")
                .doesNotContain("Set them up");

        engineer.click("Change the choice").fill("prefix", name + "-g").click("Preview");
        assertThat(engineer.inspect("group-preview").text())
                .contains("Size model", "Advice only", "values approved on");
        assertThat(study.api().items("/series?q=" + name + "-g")).isEmpty();
        assertThat(engineer.click("Set them up").text()).contains("Programs set up: 3");
        assertThat(study.api().items("/series?q=" + name + "-g")).hasSize(3);
    }

    private void readAdviceAlone(Browser engineer) {
        var program = new Watch(study.api(), name + "-g-no3-2x4");
        program.stream(Wood.changed(Wood.scaled(Wood.baseline(), "w", 0.4, 1), piece -> piece.grade(Grade.NO_3)));
        program.awaitVerdicts(1);

        assertThat(engineer.open(program.path()).inspect("advice-program").text())
                .contains("Watched by advice alone", "Fb 900 psi, approved on");
        assertThat(engineer.click(program.name() + ".1")
                        .inspect("advice-verdict")
                        .text())
                .contains("no Wilcoxon test", "Advice warns", "the approved 900 psi")
                .doesNotContain("No shift", "significantly low");
        String report = "/reports" + program.path() + "/verdicts/" + program.name() + ".1";
        assertThat(study.api().get(report).expect(200).text())
                .contains("no Wilcoxon test was made", "One-sample advice", "900, approved")
                .doesNotContain("not reached");
        study.api().get(report + "?format=pdf").expect(200);
        assertThat(engineer.open(page).inspect("group-matrix").text()).contains("Needs attention", "No sample yet");
    }

    private void keepAValueLowerAndMove(Browser engineer) {
        engineer.open("/studies/" + name + "/settings")
                .unfold("Keeping values lower than derived")
                .fill("kept_values.0.grade", "No.2")
                .select("kept_values.0.property", "fb")
                .fill("kept_values.0.value_psi", "800")
                .click("Save settings");
        assertThat(engineer.text()).containsIgnoringCase("say why Fb of No.2 is kept lower");
        engineer.unfold("Keeping values lower than derived")
                .fill("kept_values.0.reason", "Young <stands>")
                .inspect("kept-settings")
                .click("Save settings");
        engineer.reloadUntil("Reason: Young <stands>").inspect("kept-values");
        var api = new StudyApi(study.api(), name);
        api.publishWaivingAll(api.awaitDraftOf(Wood.PIECES));
        new Watch(study.api(), name + "-g-no2-2x8").act("start-evaluation").expect(200);

        engineer.open(page).reloadUntil("not on version 2").click("Move them together");
        assertThat(engineer.inspect("group-move").text()).contains("These cannot move now", "Stage 2", "→ 800 psi");
        engineer.fill("reason", "Kept lower").click("Move the programs");
        assertThat(engineer.inspect("group-moved").text()).contains("Programs moved: 2", "of " + name + " yet: 1");
    }
}
