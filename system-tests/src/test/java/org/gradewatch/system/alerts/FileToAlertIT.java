package org.gradewatch.system.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Mailbox;
import org.gradewatch.harness.simulated.Receiver;
import org.gradewatch.harness.simulated.Receiver.Call;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The whole job in a browser, with simulated pieces: from a mill's file to an alert that an agency acknowledges. */
@SystemTest
class FileToAlertIT {
    private static final String MARKUP = "<mark>";
    private static final String SPECIES = MARKUP + "Simulated</mark> \"fir\" & co";
    private static final String CELL = SPECIES + " No.2 2x4";
    private static final String CONFIRMED = "Shift confirmed, evaluation required";
    private static final int PIECES = 120;

    private final RunningSystem system = RunningSystem.shared();

    /** Of the baseline sample, the study and the program, and the start of every other name. */
    private final String name = Unique.name("fir");

    private final String series = name + "-rigs";
    private final String address = name + "@example.org";

    @TempDir
    private Path folder;

    @AfterEach
    void unsubscribe() {
        system.engineer().delete("/subscriptions/" + name + "-hook");
        system.engineer().delete("/subscriptions/" + name + "-mail");
    }

    @Test
    void aFileLeadsToAVersionAConfirmedShiftAndAnAcknowledgedAlert() throws Exception {
        Browser engineer = Browser.signedIn(system, Roles.ENGINEER);
        importTheBaseline(engineer);
        publishAVersion(engineer);
        watchASeries(engineer);

        try (var receiver = Receiver.refusingEachMessageOnce();
                var mailbox = new Mailbox(system)) {
            String secret = subscribe(engineer, "-hook", receiver.url())
                    .within("#secret")
                    .text();
            subscribe(engineer, "-mail", address);
            confirmAShift(engineer);

            String link = linkIn(mailbox.await(address, CONFIRMED));
            checkTheWebhook(receiver, secret, link);
            engineer.open(link).awaitText("Delivered The receiver answered 204. 2 attempts");
            acknowledgeAsAnAgency(link);
            checkThatTheSpeciesStaysText(link.substring(link.indexOf("/alerts/")));
        }
    }

    /** The file has a column under the mill's own heading, and a word in place of one strength. */
    private void importTheBaseline(Browser browser) throws IOException {
        List<Specimen> pieces = Simulation.seeded(7)
                .species(SPECIES)
                .matrix(List.of(Grade.SS, Grade.NO_2), List.of(new NominalSize(2, 4), new NominalSize(2, 8)), PIECES);
        String strength = String.valueOf(Math.round(pieces.get(0).morPsi()));
        String csv = csv(pieces);
        int column = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf("mor_psi") + 1;
        drop(
                browser.click("Samples"),
                csv.replace("mor_psi", "Outcome").replaceFirst("," + strength + "(\\.0)?,", ",broke,"));

        browser.select("field." + column, "mor_psi").fill("sample", name).click("Read again");
        assertThat(look(browser, "upload")).contains("479 pieces read, 1 row rejected", SPECIES);
        browser.click("Import").click("Close the sample");
        assertThat(browser.count(".problem"))
                .as("refusals to close over a rejected row")
                .isOne();

        browser.click("Resolve the rejected rows").click("Row 2");
        assertThat(look(browser, "rejected-row")).contains("broke", SPECIES);
        browser.fill("value.mor_psi", strength).click("Store the corrected row").click("Close the sample");
        assertThat(look(browser, "sample")).contains("Closed", "480 Pieces");
    }

    private void publishAVersion(Browser browser) {
        browser.click("Studies").fill("name", name).pick("samples", name).click("Set up study");
        browser.awaitText("A version keeps these values");
        browser.driver().findElements(By.cssSelector("[name^='waiver.'], [name^='reason.']")).stream()
                .map(input -> String.valueOf(input.getDomAttribute("name")))
                .toList()
                .forEach(waiver -> browser.fill(waiver, "A small simulated sample"));

        assertThat(look(browser.click("Publish"), "version")).contains(name + ", version 1", SPECIES);
    }

    private void watchASeries(Browser browser) {
        browser.click("Series")
                .fill("name", series)
                .fill("pieces", String.valueOf(PIECES))
                .fill("species", SPECIES)
                .fill("grade", "No.2")
                .fill("size", "2x4")
                .click("Set up series");
        browser.click("Programs").pick("study", name).click("Continue");
        browser.fill("program", name).select("cell", "No.2 2x4").pick("series", series);
        browser.click("Set up the program").awaitText("No sample has been judged yet");
    }

    private Browser subscribe(Browser browser, String suffix, String destination) {
        return browser.open("/subscriptions")
                .fill("subscription", name + suffix)
                .fill("destination", destination)
                .pick("programs", name)
                .click("Add subscription");
    }

    private void confirmAShift(Browser browser) throws IOException {
        List<Specimen> weak =
                Simulation.seeded(8).species(SPECIES).loss(Loss.whole(0.3)).specimens(2 * PIECES);
        int sampleAndAHalf = PIECES * 3 / 2;

        drop(browser.open("/series/" + series), csv(weak.subList(0, sampleAndAHalf)))
                .click("Import");
        assertThat(look(browser, "series")).contains("60 of 120 pieces", CELL);
        browser.open("/programs/" + name).awaitText("is suspected").awaitText("60 of 120 pieces");
        assertThat(browser.within(".steps .current").text()).isEqualTo("Stage 1 · Confirming");

        drop(browser.open("/series/" + series), csv(weak.subList(sampleAndAHalf, weak.size())))
                .click("Import");
        browser.open("/programs/" + name).awaitText("Shift confirmed");
        assertThat(browser.within(".steps .current").text()).isEqualTo("Stage 2 · Evaluation");
        assertThat(look(browser, "program")).contains(CELL);
        assertThat(look(browser.click("Home"), "home"))
                .containsSubsequence(
                        "Lumber is in trouble", CELL + " Stage 2", "Record the likely cause", "Open program " + name);
    }

    private String linkIn(MimeMessage mail) throws Exception {
        assertThat(mail.getSubject()).isEqualTo("[Gradewatch] " + CELL + ": " + CONFIRMED);
        assertThat(mail.getContentType()).startsWith("text/plain");
        String text = mail.getContent().toString();
        assertThat(text)
                .contains("Lumber: " + CELL, "D1990 15.1", "What to do next: Record the likely cause")
                .containsPattern("MOR is \\d\\d\\.\\d.% ");
        return text.lines().filter(line -> line.startsWith("http")).findFirst().orElseThrow();
    }

    private void checkTheWebhook(Receiver receiver, String secret, String link) throws Exception {
        String id = link.substring(link.lastIndexOf('/') + 1);
        Waiting.until(
                "the refused webhook's retry", () -> receiver.callsWith(id).size() == 2);
        for (Call call : receiver.callsWith(id)) {
            JsonNode body = call.verifiedWith(secret);
            assertThat(body.get("type").asText()).isEqualTo("evaluation_required");
            assertThat(body.at("/data/subject").asText()).isEqualTo(CELL);
            assertThat(body.at("/data/url").asText()).isEqualTo(link);
        }
    }

    private void acknowledgeAsAnAgency(String link) {
        Browser agency = Browser.signedOut(system).open(link).signIn(system.token(Roles.AGENCY));
        assertThat(agency.text()).contains("No subscription of yours").doesNotContain(name + "-hook");
        agency.fill("note", "We will visit the mills.").click("Acknowledge");
        assertThat(look(agency, "alert"))
                .contains(CONFIRMED, CELL, "Acknowledged by test-agency", "We will visit the mills.");

        assertThat(agency.click("See the verdict").text()).contains("Adjusted MOR (psi)");
        assertThat(look(agency.click("MPa"), "verdict-mpa"))
                .contains("Adjusted MOR (MPa)")
                .doesNotContain("Adjusted MOR (psi)");
        assertThat(agency.open("/alerts?acknowledged=false&program=" + name).text())
                .contains("Action level reached")
                .doesNotContain(CONFIRMED);
    }

    private void checkThatTheSpeciesStaysText(String alert) throws IOException {
        List<String> lists = List.of(
                "/",
                "/samples",
                "/series",
                "/studies",
                "/programs",
                "/programs?study=" + name,
                "/alerts",
                "/alerts?program=" + name,
                "/subscriptions",
                alert);
        var pages = LinkedPages.from(system.engineer().outsideApi(), lists, link -> link.contains(name));
        String submission = "/studies/" + name + "/versions/1/report";
        String monitoring = "/reports/programs/" + name + "/verdicts/" + series;

        pages.html().forEach((path, html) -> assertThat(html).as(path).doesNotContain(MARKUP, "&amp;lt;"));
        assertThat(pages.showing(SPECIES))
                .contains(
                        "/",
                        "/alerts?program=" + name,
                        alert,
                        "/samples/" + name + "/specimens",
                        "/studies/" + name + "/plots",
                        submission)
                .anyMatch(path -> path.startsWith(monitoring));
        assertThat(pages.pdfs().keySet())
                .anyMatch(path -> path.startsWith(submission))
                .anyMatch(path -> path.startsWith(monitoring));
        pages.pdfs().forEach((path, words) -> assertThat(words).as(path).contains(SPECIES));
    }

    private static String look(Browser browser, String page) {
        assertThat(browser.inspect("journey-" + page).count("mark"))
                .as("elements made from the species on " + page)
                .isZero();
        return browser.text();
    }

    private Browser drop(Browser browser, String csv) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "simulated", ".csv"), csv);
        return browser.attach("file", file).click("Read the file");
    }

    private static String csv(List<Specimen> pieces) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var writer = SpecimenWriter.csv(bytes, List.of())) {
            for (Specimen piece : pieces) {
                writer.write(piece);
            }
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
