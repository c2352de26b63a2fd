package org.gradewatch.reporting.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.summaries.ProgramSummary;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.PagePreview;
import org.gradewatch.reporting.signoffs.ApproverQueue;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.Shift;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.RankSumMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverviewTest {
    @Test
    void theGravestProgramSetsTheHeadlineAndComesFirst() {
        var overview = overview(
                program("quiet", "monitoring", false),
                program("low-once", "confirming", true),
                program("low-twice", "evaluation", true));

        assertThat(page(overview, Map.of()))
                .containsSubsequence(
                        "Lumber is in trouble", "2 of 3", "low-twice", "low-once", "Nothing to do", "quiet");
    }

    @Test
    void aProgramThatIsOverdueOrConfirmingIsNeverAllClear() {
        assertThat(overview(program("overdue", "monitoring", true)).tone()).isEqualTo("warn");
        assertThat(overview(program("low-once", "confirming", false)).tone()).isEqualTo("warn");
        assertThat(overview(program("quiet", "monitoring", false)).tone()).isEqualTo("good");
    }

    @Test
    void anUnreadAlertIsNeverAllClearThoughNoStageHasMoved() {
        var overview = Overview.of(List.of(program("advised", "monitoring", false)), true);

        assertThat(overview.tone()).isEqualTo("warn");
    }

    @Test
    void aProgramWithNoVerdictIsNoGoodNews() {
        ObjectNode fresh = answer("new", "monitoring", false).put("verdict_count", 0);
        assertThat(overview(watched(fresh)).headline()).isEqualTo("Nothing has been judged yet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stage", "needs_attention", "verdict_count"})
    void anAnswerThatLacksAKeyIsRefusedRatherThanShownAsFine(String key) {
        ObjectNode partial = answer("partial", "monitoring", false).without(key);
        assertThatThrownBy(() -> Json.read(partial, ProgramSummary.class)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anAllClearGivesWayToWorkThatPresses() {
        Overview clear = overview(program("quiet", "monitoring", false));

        assertThat(clear.beside(false).tone()).isEqualTo("good");
        assertThat(clear.beside(true).tone()).isEqualTo("warn");
        assertThat(overview(program("low", "evaluation", true)).beside(true).tone())
                .isEqualTo("bad");
    }

    @Test
    void aLossOfSpecificGravityIsShownThoughNoDesignValueRestsOnIt() {
        var low = new PropertyResult(
                Property.SPECIFIC_GRAVITY,
                null,
                List.of(),
                360,
                360,
                1,
                0.001,
                RankSumMethod.values()[0],
                true,
                new Shift(-0.03, null, null, 90, -6.04, -6, null),
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                null);
        var evidence =
                Map.of("/programs/light", new LowVerdict(false, List.of("light.1"), List.of(low), List.of(), ""));
        assertThat(page(overview(program("light", "confirming", true)), evidence))
                .contains("−6.0 %", "Shift in Specific gravity")
                .doesNotContain("supported");
    }

    private static Overview overview(WatchedLumber... watches) {
        return Overview.of(List.of(watches), false);
    }

    private static String page(Overview overview, Map<String, LowVerdict> lowVerdicts) {
        Map<String, Object> values = new HashMap<>(Map.of(
                "overview",
                overview,
                "lowVerdicts",
                lowVerdicts,
                "alerts",
                Page.whole(List.of()),
                "agenda",
                List.of(),
                "subscribed",
                false,
                "queue",
                new ApproverQueue(List.of(), List.of())));
        values.put("firstSteps", null);
        return PagePreview.render("home/home", values);
    }

    private static WatchedLumber program(String name, String stage, boolean needsAttention) {
        return watched(answer(name, stage, needsAttention));
    }

    private static WatchedLumber watched(ObjectNode answer) {
        return WatchedLumber.of(Json.read(answer, ProgramSummary.class));
    }

    private static ObjectNode answer(String name, String stage, boolean needsAttention) {
        return Json.read("""
                {"name": "%s", "subject": "Pine", "stage": "%s", "needs_attention": %s, "status": "Watching.", "next_step": "Go on.",
                 "verdict_count": 1}""".formatted(name, stage, needsAttention), ObjectNode.class);
    }
}
