package org.gradewatch.reporting.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    @Test
    void aBlankIsAbsent() {
        assertThat(form("width_in", "  ").number("width_in")).isEmpty();
        assertThat(form().stressPsi("mor_psi")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500", "NaN", "Infinity", "12d", "0x10", "1e999", "1 500"})
    void anythingButAPlainNumberIsRefusedByName(String typed) {
        assertThatThrownBy(() -> form("width_in", typed).number("width_in"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        bad -> assertThat(bad.field()).isEqualTo("width_in"))
                .hasMessageContaining(typed);
    }

    @Test
    void aChoiceOrADateThatDoesNotExistIsRefusedByName() {
        assertThat(form("day", "friday").choice("day", DayOfWeek.class)).contains(DayOfWeek.FRIDAY);
        assertThatThrownBy(() -> form("day", "fri").choice("day", DayOfWeek.class))
                .hasMessageContaining("Day: \"fri\"");
        assertThat(form("approved_on", "2026-02-28").date("approved_on")).contains(LocalDate.of(2026, 2, 28));
        assertThatThrownBy(() -> form("approved_on", "2026-02-30").date("approved_on"))
                .hasMessageContaining("Approved on must be a date");
    }

    @Test
    void aFractionIsNotAWholeNumber() {
        assertThat(form("pieces", "360").whole("pieces")).contains(360);
        assertThatThrownBy(() -> form("pieces", "360.5").whole("pieces")).hasMessageContaining("whole number");
    }

    // NIST SP 811: 1 MPa is 145.0377 psi.
    @Test
    void aStressIsReadInTheUnitThatTheFormShowed() {
        assertThat(form("mor_psi", "10", "_units", "mpa").stressPsi("mor_psi").orElseThrow())
                .isCloseTo(1450.377, within(0.001));
        assertThat(form("mor_psi", "10", "_units", "psi").stressPsi("mor_psi")).contains(10.0);
    }

    // 25.4 mm an inch, and 20 °C is 68 °F.
    @Test
    void lengthsAndTemperaturesAreReadInTheUnitsThatTheFormShowed() {
        Form metric = form("_units", "mpa", "span_in", "1524", "depths_in", "88.9, 254", "room_f", "20");

        assertThat(metric.lengthIn("span_in").orElseThrow()).isCloseTo(60, within(1e-9));
        assertThat(metric.lengthsIn("depths_in")).containsExactly(3.5, 10.0);
        assertThat(metric.temperatureF("room_f")).contains(68.0);
        assertThat(metric.lengthIn("width_in")).isEmpty();
    }

    @Test
    void aFractionIsALengthInInchesOnly() {
        assertThat(form("knot_in", "2 1/8").lengthIn("knot_in")).contains(2.125);
        assertThatThrownBy(() -> form("knot_in", "2 1/8", "_units", "mpa").lengthIn("knot_in"))
                .hasMessageContaining("Knot: \"2 1/8\" is not a number");
    }

    @Test
    void lengthAndTemperatureFieldsFollowTheUnitSwitch() {
        assertThat(page(StressUnit.MPA, Form.NONE, null))
                .containsSubsequence("value=\"88.9, 184.15\"", ">mm<", "value=\"22.77778\"", ">°C<");
        assertThat(page(StressUnit.PSI, form("_form", "/first/a%2Fb", "_units", "mpa", "depths_in", "254"), null))
                .containsSubsequence("value=\"10\"", ">in.<");
    }

    @Test
    void aRefusalThatCameAsJsonIsWordedInTheReadersUnitsWhateverTheFormWasTypedIn() {
        var refusal = new InvalidInputException(
                "claimed_psi.mor_edge", Message.of("must be below {value}", Quantity.psi(1500)));
        JsonNode sent = Json.read(Problem.invalid(refusal).json(), JsonNode.class);
        Problem received = Problem.invalid(refusal.field(), sent.get("detail").asText())
                .with(Problem.WORDING, sent.get("wording"));

        assertThat(FormProblem.of(received, form("_units", "psi"), StressUnit.MPA)
                        .message())
                .isEqualTo("Claimed, edgewise bending strength: must be below 10.34\u00a0MPa");
    }

    @Test
    void aStressShownInMegapascalsAndLeftAloneComesBackExactly() {
        assertThat(page(StressUnit.MPA, Form.NONE, null)).contains("value=\"10.34214\"", "value=\"1500.0\"");
        assertThat(form("fb_psi", "10.34214", "_psi.fb_psi", "1500.0", "_units", "mpa")
                        .stressPsi("fb_psi"))
                .contains(1500.0);
    }

    @Test
    void aTypedStressIsConvertedWhenTheUnitHasBeenSwitchedSince() {
        Form typedInPsi = form("_form", "/first/a%2Fb", "_units", "psi", "fb_psi", "2000");

        assertThat(page(StressUnit.MPA, typedInPsi, null)).contains("value=\"13.78951\"");
    }

    @Test
    void onlyTheSubmittedFormGetsItsTextAndItsProblemBack() {
        Form typed = form("_form", "/second", "reason", "my \"words\"", "grade", "SS");

        String[] forms = page(StressUnit.PSI, typed, new FormProblem("reason", "Too short."))
                .split("action=\"/second\"");

        assertThat(forms[0]).contains("value=\"preset\"").doesNotContain("Too short.", "aria-invalid", "words");
        assertThat(forms[1]).contains("Too short.", "aria-invalid", "my &quot;words&quot;", "value=\"SS\" selected");
        assertThat(forms[1]).doesNotContain(" checked");
    }

    @Test
    void presetsAreChosenUntilSomethingIsTyped() {
        assertThat(page(StressUnit.PSI, Form.NONE, null))
                .contains("value=\"No.2\" selected", "value=\"true\" checked", "value=\"mor\" checked><span>MOR");
    }

    @Test
    void aProblemWhoseFormIsGoneIsShownAtTheTop() {
        String html = page(StressUnit.PSI, form("_form", "/gone"), new FormProblem(null, "The sample is closed."));

        assertThat(html).containsOnlyOnce("The sample is closed.");
    }

    @Test
    void aRefusalThatIsAFragmentGetsItsFieldsName() {
        assertThat(FormProblem.of("depth_in", "must be over 0").message()).isEqualTo("Depth: must be over 0");
        assertThat(FormProblem.of("knot_size_in", "knot_size_in is required.").message())
                .isEqualTo("Knot size is required.");
        assertThat(FormProblem.of("reason", "Give the reason.").message()).isEqualTo("Give the reason.");
    }

    private static String page(StressUnit unit, Form typed, FormProblem problem) {
        var values = Map.of(
                "name",
                "a/b",
                "grades",
                List.of("SS", "No.2"),
                "properties",
                List.of("mor"),
                "depths",
                List.of(3.5, 7.25));
        return PagePreview.view("fixtures/forms", values, unit).html(typed, problem);
    }

    private static Form form(String... namesAndValues) {
        Map<String, List<String>> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
        }
        return Form.of(fields);
    }
}
