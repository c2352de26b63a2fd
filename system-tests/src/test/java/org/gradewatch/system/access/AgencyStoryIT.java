package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.stack.Welcome;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.system.browser.Account;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** From the link that {@code up} prints to a version that a second person has signed off, on made-up results. */
@SystemTest
@ResourceLock("the first admin's link")
class AgencyStoryIT {
    private static final int PIECES = 60;

    private final RunningSystem system = RunningSystem.shared();
    private final String name = Unique.name("agency");
    private final String ridge = Unique.name("Ridge");
    private final String lake = Unique.name("Lake");
    private final Account admin = new Account(system, name + "-admin");
    private final Account engineer = new Account(system, name + "-engineer");
    private final Account approver = new Account(system, name + "-approver");
    private final Account atRidge = new Account(system, name + "-qc1");
    private final Account atLake = new Account(system, name + "-qc2");

    @TempDir
    Path folder;

    @Test
    void eachPersonDoesTheirOwnPartAndTheTrailTellsIt() throws IOException {
        for (String mill : List.of(ridge, lake)) {
            system.admin()
                    .put("/mills/" + mill, Map.of("name", mill + " Sawmill", "region", "North", "production_mmbf", 40))
                    .expect(200, 201);
        }
        Browser first = theFirstAdmin();
        String engineersLink = Account.invite(first, engineer.name(), Roles.ENGINEER);
        String approversLink = Account.invite(first, approver.name(), Roles.APPROVER);
        String ridgesLink = Account.invite(first, atRidge.name(), Roles.MILL, ridge);
        String lakesLink = Account.invite(first, atLake.name(), Roles.MILL, lake);

        publishesAndCannotSign(engineer.accept(engineersLink));
        signs(approver.accept(approversLink));
        seesOnlyItsOwn(atRidge.accept(ridgesLink), ridge, lake);
        seesOnlyItsOwn(atLake.accept(lakesLink), lake, ridge);
        theTrailTellsIt(admin.signIn());
    }

    private Browser theFirstAdmin() {
        var welcome = new Welcome(
                system.url(),
                new ApiClient(system.url(), system.token(Roles.ADMIN)),
                system.folder().adminTokenFile());
        String invitation = welcome.toOwnSystem().get(1);
        assertThat(invitation).contains("first admin");
        Browser browser = Browser.signedOut(system)
                .open(invitation.substring(invitation.indexOf("http")))
                .inspect("first-admin")
                .fill("name", admin.name())
                .fill("password", Account.PASSWORD)
                .fill("again", Account.PASSWORD)
                .click("Set password and sign in");
        assertThat(welcome.toOwnSystem().get(1)).contains("your name and password");
        return browser;
    }

    private void publishesAndCannotSign(Browser page) throws IOException {
        String rows = IntStream.range(0, PIECES)
                .mapToObj(i -> "P%d,Simulated pine,No.2,2x4,%d,%d,15,%s%n"
                        .formatted(i, 4000 + 70 * i, 1_200_000 + 9000 * i, i % 2 == 0 ? ridge : lake))
                .collect(Collectors.joining(
                        "", "specimen_id,species,grade,size,mor_psi,moe_psi,moisture_pct,mill\n", ""));
        page.open("/samples").attach("file", Files.writeString(folder.resolve(name + ".csv"), rows));
        page.click("Read the file").click("Import").open("/samples/" + name).click("Close the sample");
        var study = new StudyApi(system.engineer(), name);
        study.define(Map.of("samples", List.of(name))).expect(200, 201);
        study.awaitClosed(name);
        study.awaitDraftOf(PIECES);

        page.open("/studies/" + name).fillEach("waiver.", "A pilot").fillEach("reason.", "Not recorded");
        assertThat(page.click("Publish").text()).contains("not signed off");
        assertThat(page.click("Open the sign-off").text()).contains("You published version 1");
        assertThat(page.count("#sign form")).isZero();
        // The API asks no reason for a check that did not run, so the approver must give one.
        study.publishWaivingAll(study.awaitDraftOf(PIECES));
    }

    private void signs(Browser page) {
        page.open("/studies/" + name + "/versions/1").click("Open the sign-off");
        assertThat(page.text()).contains("A pilot", "Reason given by " + engineer.name() + ": Not recorded");
        assertThat(page.click("Sign off").text()).contains("Signed off by " + approver.name());

        page.open("/sign-offs").click("Review version 2 of the study " + name).inspect("sign-off-reasons");
        assertThat(page.text()).contains("No reason yet");
        page.fillEach("reason.", " ").fill("note", "Read twice").click("Sign off");
        assertThat(page.text()).contains("Say why you sign off without it");
        assertThat(page.valueOf("note")).isEqualTo("Read twice");
        page.fillEach("reason.", "Made-up wood").click("Sign off").open("/studies/" + name + "/versions/2");
        assertThat(page.text()).contains("Reason given by " + approver.name() + ": Made-up wood");
    }

    private void seesOnlyItsOwn(Browser page, String own, String other) {
        assertThat(page.open("/").text())
                .contains(own + " Sawmill", own.equals(ridge) ? "P58" : "P59")
                .doesNotContain(other, own.equals(ridge) ? "P59" : "P58");
        assertThat(page.open("/mills/" + other).text())
                .contains("There is no mill")
                .doesNotContain("Sawmill");
        assertThat(page.open("/samples/" + name).text())
                .contains("You may not do that")
                .doesNotContain(other);
    }

    private void theTrailTellsIt(Browser page) {
        Waiting.untilAsserted(() -> {
            assertThat(trailOf(page, admin)).contains(engineer.name(), approver.name(), atRidge.name(), atLake.name());
            assertThat(trailOf(page, engineer))
                    .containsSubsequence("Version published", "Sample closed", "Pieces imported");
            assertThat(trailOf(page, approver))
                    .containsIgnoringCase("signed off")
                    .contains("Study " + name + ", version 1");
            assertThat(trailOf(page, atLake)).containsIgnoringCase("refused").containsIgnoringCase("signed in");
        });
    }

    private static String trailOf(Browser page, Account person) {
        return page.open("/audit?by=" + person.name()).within("ol.items").text();
    }
}
