package org.gradewatch.system.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** The calculators in a browser. Expected figures are those printed in D245 and D3957. */
@SystemTest
class GradingIT {
    private final RunningSystem system = RunningSystem.shared();

    @Test
    void aGraderFindsRatiosAndLimitsAndIsToldWhatIsImpossible() {
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/grading");
        browser.select("knot", "edge")
                .fill("knot_size_in", "4")
                .fill("face_in", "3 1/2")
                .click("Calculate");
        assertThat(browser.text()).contains("cannot lie on a face 3.5 in. wide");
        assertThat(browser.count("[name=knot_size_in][aria-invalid]")).isOne();

        browser.fill("knot_size_in", "1").click("Calculate").inspect("grading-knot");
        assertThat(browser.within("#answer").text()).contains("56.7 %");

        browser.click("Combination knots").click("Try the example of D245 4.2.2.1");
        assertThat(browser.within("#answer").text()).contains("4 1/4 in.", "1 in 14");
    }

    @Test
    void theCompressionRatioLimitsTheNarrowFaceOfAPost() {
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/grading/lumber");
        browser.fill("narrow_face_in", "5.5").fill("wide_face_in", "5.5").fill("bending_ratio_pct", "50");
        browser.fill("compression_ratio_pct", "75")
                .fill("clear_compression_psi", "1718")
                .click("Calculate");

        assertThat(browser.within("#answer").text()).containsPattern("(?i)narrow face\\s+5 1/2\\s+1 1/2");
    }

    @Test
    void aLogIsDrawnWithItsRectangleAndGraded() {
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/grading/wall-log");
        browser.fill("diameter_in", "8").fill("bending_ratio_pct", "61").fill("clear_bending_psi", "3632");
        browser.unfold("Saw cuts").fill("wide_face_cut_in", "1/2").click("Calculate");
        assertThat(browser.count("svg polygon.inscribed")).isOne();
        assertThat(browser.within("#answer").text()).contains("6 1/8", "Beside a cut", "925 psi");

        browser.click("Fill in an example").inspect("grading-wall-log");
        browser.click("Round beam grade").click("Fill in an example").inspect("grading-round-beam");
        assertThat(browser.within("#fb_psi").text()).contains("1,050 psi");
        browser.fill("safety_factor", "1.3").click("Calculate");
        assertThat(browser.within("#answer").text()).contains("1,150 psi", "Failed", "5.5.3 requires 1.4");

        browser.click("Lumber grade").click("Fill in an example").click("MPa").inspect("grading-lumber");
        assertThat(browser.within("#answer").text())
                .contains("Knots, mm", "190.5 54", "393.7 108")
                .doesNotContain(" in.");
        assertThat(browser.valueOf("wide_face_in")).isEqualTo("393.7");
        assertThat(browser.click("Calculate").within("#fv_psi").text()).contains("0.86 MPa");
    }
}
