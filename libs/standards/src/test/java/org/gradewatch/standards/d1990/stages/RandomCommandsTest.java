package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.stages.Stage.CONFIRMING;
import static org.gradewatch.standards.d1990.stages.Stage.EVALUATION;
import static org.gradewatch.standards.d1990.stages.Stage.MONITORING;
import static org.gradewatch.standards.d1990.stages.Stage.REASSESSMENT;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.Test;

/** What must hold after any sequence of commands, checked on 400 seeded sequences of 150. */
class RandomCommandsTest {
    private static final Map<Stage, Set<Stage>> MOVES = Map.of(
            MONITORING, Set.of(CONFIRMING, EVALUATION, REASSESSMENT),
            CONFIRMING, Set.of(MONITORING, EVALUATION, REASSESSMENT),
            EVALUATION, Set.of(MONITORING, REASSESSMENT),
            REASSESSMENT, Set.of(MONITORING, EVALUATION));

    private record Turn(int seed, ProgramState before, Command command, List<StageEvent> events, ProgramState after) {}

    private static final List<Turn> TURNS = new ArrayList<>();
    private static final List<Turn> REFUSED = new ArrayList<>();

    static {
        for (int seed = 0; seed < 400; seed++) {
            play(seed);
        }
    }

    @Test
    void everyEventAndEveryMoveOfTheTableOccursAndNoOtherMove() {
        Set<Class<?>> seen = new HashSet<>(Set.of(StageEvent.BaselinePinned.class));
        TURNS.forEach(turn -> turn.events().forEach(event -> seen.add(event.getClass())));
        assertThat(seen).containsExactlyInAnyOrder(StageEvent.class.getPermittedSubclasses());
        MOVES.forEach((from, expected) -> assertThat(TURNS.stream()
                        .filter(turn -> turn.before().stage() == from)
                        .map(turn -> turn.after().stage())
                        .filter(to -> to != from)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(expected));
    }

    @Test
    void aShiftIsClearedOnlyBySoundEvidenceOrByNewDesignValues() {
        Set<String> unresolved = new HashSet<>();
        for (Turn turn : TURNS) {
            Finding tested = null;
            if (turn.command() instanceof Command.JudgeSample judge
                    && turn.before().stage().isStageOne()) {
                tested = judge.finding();
            } else if (turn.command() instanceof Command.JudgeEvaluation judge) {
                tested = judge.finding();
            } else if (turn.command() instanceof Command.Waive waive) {
                unresolved.removeAll(waive.checks());
            } else if (turn.command() instanceof Command.AcceptShortfall) {
                unresolved.remove("shortfall");
            }
            if (tested != null) {
                unresolved = new HashSet<>(tested.failedChecks());
                unresolved.addAll(tested.low().stream().map(Property::key).toList());
                unresolved.addAll(tested.shortfall() ? List.of("shortfall") : List.of());
            }
            boolean cleared =
                    turn.before().stage() != MONITORING && turn.after().stage() == MONITORING;
            if (cleared && !(turn.command() instanceof Command.Reassess)) {
                assertThat(unresolved).as("%s", turn).isEmpty();
            }
        }
    }

    @Test
    void suspectsOnlyGrowUntilMonitoringResumes() {
        assertThat(TURNS)
                .allMatch(turn -> turn.after().stage() == MONITORING
                        ? turn.after().suspects().isEmpty()
                        : turn.after().suspects().containsAll(turn.before().suspects()));
    }

    @Test
    void aSampleConfirmsExactlyWhenItRepeatsASuspect() {
        assertThat(TURNS.stream()
                        .filter(turn -> turn.command() instanceof Command.JudgeSample
                                && turn.before().stage().isStageOne()))
                .isNotEmpty()
                .allMatch(turn -> (turn.after().stage() == EVALUATION)
                        != Collections.disjoint(
                                turn.before().suspects(),
                                ((Command.JudgeSample) turn.command()).finding().low()));
    }

    @Test
    void anActionSucceedsExactlyWhenItIsListedAsAllowed() {
        assertThat(TURNS.stream().filter(turn -> turn.command() instanceof Command.ByEngineer))
                .allMatch(RandomCommandsTest::listed);
        assertThat(REFUSED.stream().filter(turn -> turn.command() instanceof Command.ByEngineer))
                .isNotEmpty()
                .noneMatch(RandomCommandsTest::listed);
    }

    @Test
    void noDeadlineIsAnnouncedTwice() {
        assertThat(TURNS.stream()
                        .filter(turn -> turn.command() instanceof Command.CheckClock)
                        .flatMap(turn -> turn.events().stream().map(event -> turn.seed() + " " + event)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static boolean listed(Turn turn) {
        String name = turn.command() instanceof Command.CorrectResponse
                ? "RecordResponse"
                : turn.command().getClass().getSimpleName();
        return Stages.allowedActions(turn.before()).stream()
                .anyMatch(action -> action.key().replace("-", "").equalsIgnoreCase(name));
    }

    private static void play(int seed) {
        var random = new Random(seed);
        ProgramState state = Story.monitoring().state();
        Instant now = Story.START;
        for (int step = 0; step < 150; step++) {
            now = now.plus(Duration.ofDays(random.nextInt(300)));
            Command command = anyCommand(random, state, new VersionId("pine", step + 2), now);
            try {
                List<StageEvent> events = Stages.decide(state, command, now);
                ProgramState before = state;
                for (StageEvent event : events) {
                    state = state.after(event, now);
                }
                TURNS.add(new Turn(seed, before, command, events, state));
            } catch (ActionRefusedException refused) {
                REFUSED.add(new Turn(seed, state, command, List.of(), state));
            }
        }
    }

    private static Command anyCommand(Random random, ProgramState state, VersionId next, Instant now) {
        List<String> waivable =
                state.inconclusive() == null ? List.of() : state.inconclusive().waivableChecks();
        return switch (random.nextInt(23)) {
            case 0 -> new Command.StartEvaluation();
            case 1 -> Story.RESPOND;
            case 2 ->
                state.response() == null
                        ? Story.RESPOND
                        : new Command.CorrectResponse("Young stands", "Sort them all out", List.of(Story.CELL));
            case 3, 4 -> Story.SUBMIT;
            case 5, 6 -> new Command.JudgeEvaluation(anyFinding(random, random.nextBoolean()));
            case 7, 8 -> new Command.Waive(waivable.stream().limit(1).toList());
            case 9 -> new Command.AcceptShortfall();
            case 10 -> new Command.StartReassessment();
            case 11 -> new Command.TryAnotherResponse();
            case 12 -> new Command.PlanReassessment("pine", null, List.of(Story.CELL));
            case 13, 14 -> new Command.Reassess(next, null, some(random, "Too little."));
            case 15 -> new Command.PinVersion(next, null);
            case 16 -> new Command.RecordApproval(Stages.dayOf(now));
            case 17 -> new Command.CheckClock();
            case 18 -> new Command.GiveAdvice("s", some(random, Property.MOR));
            default -> new Command.JudgeSample(anyFinding(random, false), null);
        };
    }

    private static Finding anyFinding(Random random, boolean shortfall) {
        return new Finding(
                Story.SAMPLES,
                some(random, Property.MOR, Property.MOE),
                some(random, "properties_tested", "enough_pieces", "moisture_recorded"),
                shortfall);
    }

    @SafeVarargs
    private static <T> List<T> some(Random random, T... choices) {
        Stream<T> all = Arrays.stream(choices);
        return all.filter(choice -> random.nextInt(4) == 0).toList();
    }
}
