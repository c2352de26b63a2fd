package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;

/** From made-up mills, through a draw, collection and simulated tests, to the verdict and a mill's scorecard. */
@SystemTest
class SamplingPlanIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("p");
    private final String page = "/sampling-plans/" + name;

    @Test
    void aPlanIsDrawnPrintedCollectedAndHeldAgainstItsVerdict() throws IOException, NotFoundException {
        WatchedSeries series = WatchedSeries.setUp(api, name);
        draw();
        SamplingPlan.PlannedMill first = ownMills().get(0);
        collectAndReplace(first);
        String mill = ownMills().stream()
                .filter(one -> one.pieces() > 0 && !one.replaced())
                .findFirst()
                .orElseThrow()
                .mill();
        test(series, mill);

        Browser engineer = Browser.signedIn(system, Roles.ENGINEER).open(page);
        assertThat(engineer.inspect("plan-tested").text())
                .contains("Sample closed", "Stranger Sawmill (not in the register): 1 tested");
        engineer.click("Change").fill("seed", "8").click("Save");
        assertThat(engineer.inspect("plan-settings").text()).contains("only the due date can change without a reason");
        String verdict = "/programs/" + name + "/verdicts/" + series.sample(1);
        assertThat(engineer.open(verdict)
                        .unfold("By mill")
                        .inspect("plan-verdict")
                        .text())
                .contains("Planned and received", "From no registered mill 0 1", first.mill() + " Replaced");
        assertThat(api.get("/reports" + verdict).expect(200).text())
                .contains("Planned and received", first.mill() + ", replaced by " + first.next())
                .doesNotContain("Ridge", "Stranger");
        assertThat(engineer.open("/mills/" + mill)
                        .click("Scorecard")
                        .inspect("scorecard")
                        .text())
                .contains("No.2 2x4: MOR", "2001 No other pieces No earlier year 10", "of 10 pieces");

        Browser user = signedInAt(mill).click("Pick lists").click(name);
        assertThat(user.text()).contains(name + "-" + mill + "-01").doesNotContain(first.mill(), "seed");
        assertThat(user.open("/mills/" + mill + "/scorecard")
                        .inspect("scorecard-of-own-mill")
                        .text())
                .contains("Withheld")
                .doesNotContain(first.mill());
        assertThat(user.open(page).text()).contains("You may not do that");
    }

    /** The register is shared, so this test's mills dwarf the others. */
    private void draw() {
        var file = new StringBuilder("code,name,region,production_mmbf,species\n");
        for (int i = 0; i < 60; i++) {
            file.append("M" + i + name + ",Ridge & <b>Sons " + i + name + "," + (i % 2 == 0 ? "South" : "North")
                    + ",100000," + name + "\n");
        }
        api.post("/mills", "text/csv", file.toString()).expect(200);
        Browser engineer =
                Browser.signedIn(system, Roles.ENGINEER).click("Sampling plans").click("Draw a plan");
        engineer.unfold("Take the size")
                .pick("program", name)
                .inspect("plan-new")
                .click("Fill in the form");
        assertThat(engineer.inspect("plan-advised").text()).contains("The planner's advice is filled in");
        assertThat(Integer.parseInt(engineer.valueOf("pieces"))).isGreaterThanOrEqualTo(WatchedSeries.PIECES);
        engineer.click("Plan for another loss").click("Draw the mills");
        assertThat(engineer.valueOf("sample")).isEqualTo(name + ".1");

        engineer.fill("plan", name)
                .fill("species", name)
                .fill("pieces", "ten")
                .fill("due_on", "01012020")
                .click("Draw the mills");
        assertThat(engineer.text()).contains("\"ten\" is not a number");
        engineer.fill("pieces", "200").click("Draw the mills");
        assertThat(engineer.inspect("plan").text()).contains("All 200 — 0", "Late: 10 to collect", "Ridge & <b>Sons");
        assertThat(engineer.open("/sampling-plans?due=true&q=" + name)
                        .inspect("plans")
                        .text())
                .contains(name + " Late");
    }

    private void collectAndReplace(SamplingPlan.PlannedMill mill) throws IOException, NotFoundException {
        Browser technician = Browser.signedOut(system)
                .open("/")
                .signIn(system.token(Roles.TECHNICIAN))
                .open(page);
        assertThat(technician.click("Pick lists").inspect("pick-lists").text()).contains("10 pieces of No.2 2x4");
        assertThat(technician.open(page).click("Labels").count(".barcode")).isEqualTo(200);
        technician.open(page).click(mill.mill()).click("Labels");
        assertThat(scanned(technician)).isEqualTo(name + "-" + mill.mill() + "-01");
        technician
                .inspect("labels")
                .open(page)
                .click(mill.mill())
                .fill("pieces", "44")
                .click("Record the collection");
        assertThat(technician.text()).contains("The plan takes 10 pieces").doesNotContain("Replace the mill");
        assertThat(technician.fill("pieces", "4").click("Record the collection").text())
                .contains("All 200 4 0");

        Browser engineer = Browser.signedIn(system, Roles.ENGINEER)
                .open(page)
                .click(mill.mill())
                .inspect("plan-collection");
        assertThat(engineer.fill("reason", "Ridge burned down")
                        .click("Replace the mill")
                        .text())
                .contains(mill.next() + " took over 6 pieces from " + mill.mill());
        assertThat(signedInAt(Objects.requireNonNull(mill.next()))
                        .inspect("mill-with-pick-list")
                        .text())
                .contains("To be collected", name);
    }

    /** Reads the first label from its picture at a printer's 300 dots an inch. */
    private static String scanned(Browser browser) throws IOException, NotFoundException {
        Rectangle label =
                browser.driver().findElement(By.cssSelector(".labels > div")).getRect();
        Map<String, Object> clip =
                Map.of("x", label.x, "y", label.y, "width", label.width, "height", label.height, "scale", 300 / 96.0);
        byte[] png = Base64.getDecoder()
                .decode(String.valueOf(browser.driver()
                        .executeCdpCommand("Page.captureScreenshot", Map.of("clip", clip))
                        .get("data")));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        var light = new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels);
        return new MultiFormatReader()
                .decode(new BinaryBitmap(new HybridBinarizer(light)))
                .getText();
    }

    private void test(WatchedSeries series, String mill) {
        List<PickList> lists = plan().pickLists();
        List<Specimen> pieces = new ArrayList<>();
        for (Specimen piece : WatchedSeries.strong(2)) {
            String from = pieces.size() < 10
                    ? mill
                    : lists.get(pieces.size() % lists.size()).mill();
            pieces.add(piece.toBuilder()
                    .mill(pieces.size() == 59 ? "Stranger Sawmill" : from)
                    .testedAt(Instant.parse("2020-06-01T12:00:00Z"))
                    .build());
        }
        api.post(series.intake(), pieces).expect(200);
        api.post(
                        "/samples/" + name + "-past/specimens",
                        WatchedSeries.strong(3).stream()
                                .limit(10)
                                .map(piece -> piece.toBuilder()
                                        .mill(mill)
                                        .testedAt(Instant.parse("2001-06-01T12:00:00Z"))
                                        .build())
                                .toList())
                .expect(200);
        api.post("/samples/" + name + "-past/close").expect(200);
        api.await("/programs/" + name + "/verdicts/" + series.sample(1), verdict -> true);
    }

    private Browser signedInAt(String mill) {
        var grant = new Grant(
                "qc",
                List.of(Roles.MILL),
                List.of(),
                List.of(),
                List.of(mill),
                Instant.now().plusSeconds(3600));
        return Browser.signedOut(system).open("/").signIn(system.token(grant));
    }

    private List<SamplingPlan.PlannedMill> ownMills() {
        return plan().mills().stream()
                .filter(mill -> mill.mill().endsWith(name))
                .toList();
    }

    private SamplingPlan plan() {
        return Json.read(api.get(page).expect(200).bytes(), SamplingPlan.class);
    }
}
