package org.gradewatch.reporting.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.sampling.SamplingState;
import org.gradewatch.api.sampling.SamplingSummary;
import org.gradewatch.api.summaries.DerivationSummary;
import org.gradewatch.api.summaries.IntakeSummary;
import org.gradewatch.api.summaries.StuckWork;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.PagePreview;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

class AgendaTest {
    private static final StuckWork NONE = new StuckWork(0, 0);
    private static final IntakeSummary.Few NO_SAMPLES = new IntakeSummary.Few(List.of(), 0);
    private static final IntakeSummary BUSY = new IntakeSummary(
            true,
            true,
            false,
            2,
            new IntakeSummary.Few(List.of(new IntakeSummary.Counted("june", 1)), 4),
            new IntakeSummary.Few(List.of(new IntakeSummary.Counted("july", 12)), 1),
            new StuckWork(1, 0));

    @Test
    void eachRoleIsToldWhatIsItsOwnAndWhatWaitsForOthers() {
        assertThat(lines(Roles.TECHNICIAN))
                .containsSubsequence(
                        "Stuck",
                        "Tell an admin",
                        "Waits for you: Sample june has 1 rejected row to",
                        "3 more samples",
                        "Waits for others: An engineer must decide on 2 requests",
                        "Under way: Sample july has 12 pieces");
        assertThat(lines(Roles.TECHNICIAN, Roles.ENGINEER)).doesNotContain("Waits for others");
        assertThat(lines(Roles.AGENCY))
                .contains("Waits for others: Sample june")
                .doesNotContain("Waits for you", "july");
        assertThat(lines(Roles.ADMIN)).contains("/api/v1/services/ingest/parked-events");
    }

    @Test
    void aLatePlanComesBeforeOneThatIsDueAndNoneIsCutOffSilently() {
        var agenda = new Agenda(role -> true);
        agenda.plans(
                new Page<>(List.of(plan("spring", SamplingState.DUE), plan("winter", SamplingState.LATE)), "more"));

        assertThat(agenda.items().stream()
                        .map(item -> item.label() + ": " + item.what().text())
                        .collect(Collectors.joining("\n")))
                .containsSubsequence(
                        "Late: The sampling plan winter was due",
                        "120 of 360 pieces",
                        "Due: The sampling plan spring is due",
                        "More sampling plans");
    }

    @Test
    void questionsAreAskedTogetherAndASilentServiceIsSaid() {
        var bothAsked = new CyclicBarrier(2);
        var inquiry = new Inquiry(task -> new Thread(task).start());
        Supplier<Optional<Integer>> answered = inquiry.ask("programs", () -> meet(bothAsked));
        Supplier<Optional<Integer>> silent = inquiry.ask("studies", () -> {
            meet(bothAsked);
            throw Problem.unavailable("The derivation service is not answering.");
        });

        assertThat(answered.get()).isPresent();
        assertThat(silent.get()).isEmpty();
        var agenda = new Agenda(role -> true);
        inquiry.unanswered().forEach(agenda::unanswered);
        assertThat(agenda.items()).singleElement().satisfies(item -> {
            assertThat(item.pressing()).isTrue();
            assertThat(item.what().text()).contains("studies", "derivation service is not answering");
        });
    }

    @Test
    void theFirstStepsPointToOneNextStepUntilTheFirstVerdict() {
        var nothing = new DerivationSummary(false, false, Map.of(), NONE);
        var published = new DerivationSummary(true, true, Map.of(), NONE);

        assertThat(next(intake(false, false), nothing, false)).containsExactly("Upload test results");
        assertThat(next(intake(true, false), nothing, false)).containsExactly("Close the sample");
        assertThat(next(intake(true, true), nothing, false)).containsExactly("Derive design values");
        assertThat(next(intake(true, true), new DerivationSummary(true, false, Map.of(), NONE), true))
                .containsExactly("Publish a version");
        assertThat(next(intake(true, true), published, false)).containsExactly("Set up a program");
        assertThat(next(intake(true, true), published, true)).containsExactly("Have a new sample judged");
        assertThat(PagePreview.render(
                        "home/first-steps",
                        Map.of("firstSteps", FirstSteps.of(intake(true, true), nothing, false, false))))
                .containsSubsequence("Close the sample", "Done", "Derive design values", "Next");
    }

    private static SamplingSummary plan(String name, SamplingState state) {
        return new SamplingSummary(
                name, name, Grade.NO_2, new NominalSize(2, 4), LocalDate.of(2026, 3, 1), state, 360, null, 120);
    }

    private static IntakeSummary intake(boolean uploaded, boolean closed) {
        return new IntakeSummary(false, uploaded, closed, 0, NO_SAMPLES, NO_SAMPLES, NONE);
    }

    private static Stream<String> next(IntakeSummary intake, DerivationSummary derivation, boolean watching) {
        return FirstSteps.of(intake, derivation, watching, false).steps().stream()
                .filter(FirstSteps.Step::next)
                .map(FirstSteps.Step::title);
    }

    private static String lines(String... roles) {
        var agenda = new Agenda(List.of(roles)::contains);
        agenda.intake(BUSY);
        return agenda.items().stream()
                .map(item -> item.label() + ": " + item.what().text())
                .collect(Collectors.joining("\n"));
    }

    private static int meet(CyclicBarrier barrier) {
        try {
            return barrier.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new IllegalStateException(e);
        }
    }
}
