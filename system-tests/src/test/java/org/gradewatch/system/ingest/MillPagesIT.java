package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a list of made-up mills, through a technician's simulated results, to what one mill's user sees. */
@SystemTest
class MillPagesIT {
    private final RunningSystem system = RunningSystem.shared();
    private final String code = Unique.name("M1");
    private final String name = Unique.name("Ridge & <b>Sons");
    private final String typo = Unique.name("Rigde");
    private final String rival = Unique.name("M2");
    private final String stranger = Unique.name("Lakeside");
    private final String sample = Unique.name("spring");

    @TempDir
    Path folder;

    @Test
    void aMillsUserSeesThePiecesThatWereMatchedToTheirMill() throws IOException {
        importTheRegister();
        importResultsAsATechnician();
        matchTheUnknownMills();

        var grant = new Grant(
                "qc",
                List.of(Roles.MILL),
                List.of(),
                List.of(),
                List.of(code),
                Instant.now().plusSeconds(3600));
        Browser mill = Browser.signedOut(system).open("/").signIn(system.token(grant));
        assertThat(mill.path()).isEqualTo("/mills/" + code);
        assertThat(mill.click("MPa").inspect("mill-home").text())
                .contains(name, "A1", "A2", "41.50", "In 2025 196.5")
                .doesNotContain(rival, stranger, "52.25", "Samples", "psi)");
        assertThat(mill.click("A2").inspect("mill-piece").text()).contains("MOR (MPa) 38.00");
        assertThat(mill.open("/mills/" + rival).text()).contains("There is no mill with the code");
        assertThat(system.mill(code)
                        .outsideApi()
                        .header("Cookie", "gradewatch-unit=mpa")
                        .get("/mills/" + code + "/export")
                        .text())
                .contains("mor_mpa", ",41.5,");
    }

    private void importTheRegister() throws IOException {
        String list = "Code,Mill,Region,2025 (MMBF)\n" + code + "," + name + ",South,196.5\n" + rival + ",,North,";
        Browser engineer = Browser.signedIn(system, Roles.ENGINEER).click("Mills");

        engineer.attach("file", file("mills.csv", list + "lots\n")).click("Import the mills");
        assertThat(engineer.inspect("mills-refused").text()).contains("Nothing was imported", "line 3", "\"lots\"");
        engineer.attach("file", file("mills.csv", list + "45\n")).click("Import the mills");
        assertThat(engineer.inspect("mills").text()).contains("2 added");

        engineer.open("/mills/" + rival)
                .click("Change")
                .fill("production_by_year", "last year 40")
                .click("Save");
        assertThat(engineer.inspect("mill-settings").text()).contains("Write it as 2025: 196.5");
        assertThat(engineer.fill("production_by_year", "2024: 40\n2025: 45")
                        .click("Save")
                        .text())
                .contains("In 2024 40.0");
    }

    private void importResultsAsATechnician() throws IOException {
        String rows = """
                specimen_id,species,grade,size,mor_mpa,mill
                A1,Simulated pine,No.2,2x4,41.5,%s
                A2,Simulated pine,No.2,2x4,broken,%s
                B1,Simulated pine,No.2,2x4,52.25,%s
                C1,Simulated pine,No.2,2x4,47,%s
                """.formatted(name, typo, rival, stranger);
        Browser technician = Browser.signedOut(system).open("/").signIn(system.token(Roles.TECHNICIAN));
        assertThat(technician.click("Bring in results").path()).isEqualTo("/samples");

        technician.attach("file", file(sample + ".csv", rows)).click("Read the file");
        assertThat(technician.text()).contains("Not in the mill register: " + stranger);
        technician.click("Import").click("Resolve the rejected rows").click("Row 3");
        assertThat(technician.text()).doesNotContain("Dismiss the row");
        technician.fill("value.mor_mpa", "38").click("Store the corrected row");
        assertThat(technician.inspect("sample-unknown-mills").text())
                .contains("not in the register: " + stranger + ", " + typo, "Add results")
                .doesNotContain("Close the sample", "Studies");
    }

    private void matchTheUnknownMills() {
        Browser engineer = Browser.signedIn(system, Roles.ENGINEER)
                .open("/samples/" + sample)
                .click("Match these mills");
        engineer.inspect("unknown-mills")
                .click(typo)
                .inspect("mill-match")
                .pick("known", code)
                .click("Match to this mill");
        assertThat(engineer.text()).contains("now belong to " + code);

        engineer.open("/samples/" + sample).click("Match these mills").click(stranger);
        engineer.fill("code", code)
                .fill("region", "Coast")
                .fill("production_mmbf", "8")
                .click("Add the mill");
        assertThat(engineer.text()).contains("already exists");
        engineer.fill("code", Unique.name("M3")).click("Add the mill");
        assertThat(engineer.open("/samples/" + sample).text()).doesNotContain("not in the register");
    }

    private Path file(String fileName, String content) throws IOException {
        return Files.writeString(folder.resolve(fileName), content);
    }
}
