package org.gradewatch.reporting.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reports.templates.StressUnit;
import org.junit.jupiter.api.Test;

class GradingInputsTest {
    private static Map<String, List<String>> typedIn(String units, String... namesAndTexts) {
        var fields = new HashMap<>(Map.of("_units", List.of(units)));
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            fields.put(namesAndTexts[i], List.of(namesAndTexts[i + 1]));
        }
        return fields;
    }

    @Test
    void metricSizesReachTheCalculatorInInchesAndACountOfRingsAsTyped() {
        Form form = Form.of(typedIn(
                "mpa",
                "face_in",
                "88.9",
                "cut_area_sq_in",
                "645.16",
                "rings_per_in",
                "6",
                "profile_points_in",
                "0,0 152.4,0 152.4,203.2",
                "height_in",
                " "));

        assertThat(GradingInputs.of(form))
                .isEqualTo(Map.of(
                        "face_in",
                        3.5,
                        "cut_area_sq_in",
                        1.0,
                        "rings_per_in",
                        "6",
                        "profile_points_in",
                        "0.0,0.0 6.0,0.0 6.0,8.0"));
    }

    @Test
    void anOutlineFollowsASwitchOfUnitsAndAMistypedPartOfItIsKept() {
        Form shown = GradingInputs.shownIn(StressUnit.MPA, typedIn("psi", "profile_points_in", "0,0 6,1/2 six,8"));

        assertThat(shown.required("profile_points_in")).isEqualTo("0,0 152.4,12.7 six,203.2");
    }
}
