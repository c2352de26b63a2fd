package org.gradewatch.reporting.signoffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.reporting.pages.PagePreview;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SignOffTemplatesTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");
    private static final SignOffSubject SUBJECT = new SignOffSubject(SignOffSubject.Kind.REASSESSMENT, "pine", 1);
    private static final Assessment ADOPTING = new Assessment(
            List.of("new"),
            "pine",
            1,
            NOON,
            Stage.REASSESSMENT,
            Stage.MONITORING,
            "design_values_revised",
            List.of(),
            List.of(),
            new VersionId("pine", 2),
            new VersionId("pine", 2),
            List.of(),
            List.of(Diagnostic.notRun("regions", "7.1", "No piece names its region.")),
            false,
            List.of(),
            List.of(),
            null);

    @Test
    void aReassessmentThatWaitsDoesNotReadAsMadeAndNamesBothSignOffs() {
        assertThat(card(ADOPTING.with(Assessment.Effect.AWAITS_SIGN_OFF, List.of("engineer"), List.of())))
                .contains("not signed off", "has not moved the program", "/sign-offs/study/pine/2", SUBJECT.page())
                .doesNotContain("The program moved", "fail a required check");
    }

    @Test
    void aSignedResultNamesItsApproverAndKeepsTheNoteAsText() {
        var given = new SignOff("approver", NOON, "<b>Read</b>", null);

        assertThat(card(ADOPTING.with(Assessment.Effect.APPLIED, List.of("engineer"), List.of(given))))
                .contains("Signed off by approver", "&lt;b&gt;Read", "The program moved to version 2")
                .doesNotContain("not signed off");
    }

    @Test
    void theFormAsksForEachMissingReasonAndTellsAMakerWhyThereIsNone() {
        SignOffCase asked =
                SignOffCase.of(SUBJECT, ADOPTING.with(Assessment.Effect.APPLIED, List.of("engineer"), List.of()));

        assertThat(PagePreview.render("signoffs/form", Map.of("signing", new SignOffForm(asked, "approver"))))
                .contains("name=\"reason.regions\"", "No reason yet");
        assertThat(PagePreview.render("signoffs/form", Map.of("signing", new SignOffForm(asked, "engineer"))))
                .contains("You had a part in reassessment 1")
                .doesNotContain("<form");
    }

    @Test
    void theHomePageCountsWhatItLeavesOutAndSaysWhatIsNotKnown() {
        var queue = new ApproverQueue(
                Collections.nCopies(7, new AwaitedSignOff(SUBJECT, List.of("engineer"), NOON)),
                List.of("Derivation is down."));

        assertThat(PagePreview.render("signoffs/at-home", Map.of("queue", queue)))
                .contains(
                        "See all 7",
                        "is not known just now. Derivation is down.",
                        "Review reassessment 1 of the program pine");
    }

    private static String card(Assessment judged) {
        Map<String, @Nullable Object> values =
                new HashMap<>(Map.of("kind", "Reassessment", "judged", judged, "signOffPage", SUBJECT.page()));
        values.put("today", null);
        return PagePreview.render("programs/assessment", values);
    }
}
