package org.gradewatch.ingest.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gradewatch.ingest.intake.SampleInMemory.Outcome;
import org.gradewatch.platform.http.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated files without ids. Each word of a text is a row's MOR. */
class EditedCopiesTest {
    private static final String MOR = "mor_psi,mill";

    private final SampleInMemory sample = new SampleInMemory();

    private Outcome send(String values) {
        return send(sample, List.of(values.split(" ")));
    }

    private static Outcome send(SampleInMemory to, List<String> values) {
        return to.send(MOR, values.stream().map(value -> value + ",M").toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            mended in place     | 5111 7222 6O33 4444 8555 | 5111 7222 6033 4444 8555 | [6033]       | [6O33,M] | 0
            retyped in place    | 5111 7222 6O33 4444 8555 | 5111 7222 3900 4444 8555 | [3900]       | [6O33,M] | 0
            last one filled in  | 5111 7222 4444 8555 x    | 5111 7222 4444 8555 3900 | [3900]       | [x,M]    | 0
            deleted late        | 5111 7222 4444 6O33 8555 | 5111 7222 4444 8555      | []           | []       | 0
            deleted early       | 6O33 5111 7222 4444 8555 | 5111 7222 4444 8555      | []           | []       | 0
            deleted, one added  | 5111 7222 4444 6O33 8555 | 5111 7222 4444 8555 3900 | [3900]       | []       | 0
            last gives way      | 5111 7222 4444 8555 6O33 | 5111 7222 4444 8555 3900 | [3900]       | []       | 0
            mended and longer   | 5111 7222 4444 6O33      | 5111 7222 4444 6033 3900 | [6033, 3900] | [6O33,M] | 0
            one of two mended   | 5111 2l00 6O33 4444 8555 | 5111 6033 4444 8555      | [6033]       | [6O33,M] | 0
            one of two, unclear | 5111 x y 4444 8555       | 5111 6033 4444 8555      | [6033]       | []       | 0
            a piece changed     | 5111 7222 6033 4444 8555 | 5111 7222 6330 4444 8555 | []           | []       | 1
            changed or mended   | 5111 x 6033 4444 8555    | 5111 6330 4444 8555      | []           | []       | 1
            one row grows       | 5111                     | 5111 7222                | [7222]       | []       | 0
            """)
    void aCopyAddsOnlyWhatIsNewAndCorrectsOnlyWhatItMends(
            String edit, String original, String copy, String added, String corrected, int conflicts) {
        send(original);

        Outcome outcome = send(copy);

        assertThat(outcome.newMor()).hasToString(added);
        assertThat(outcome.corrected()).hasToString(corrected);
        assertThat(outcome.conflicts()).isEqualTo(conflicts);
        assertThat(outcome.warnings().get(0)).contains("taken as an edited copy");
        assertThat(send(copy).newMor()).as("sent again").isEmpty();
        assertThat(send(original).newMor()).as("the original again").isEmpty();
    }

    @Test
    void aPieceThatTheCopyLacksIsSaidToCountStill() {
        send("5111 7222 6033 4444 8555");

        assertThat(send("5111 7222 4444 8555").warnings().get(1))
                .contains("still count")
                .endsWith("-3.");
    }

    @ParameterizedTest
    @CsvSource({
        "5111 7222 6033 4444 3900 8555, new rows put before old ones",
        "4444 5111 6033 7222 8555, in another order",
        "3900 4444 5111 6033 7222 8555 9100, in another order",
        "5111 7222 6033 4444 8555 3150 9260 4870, two earlier files"
    })
    void aCopyWhoseRowsCannotBeFollowedIsRefused(String copy, String cause) {
        send("5111 7222 6033 4444 8555");
        send("3150 9260 4870");

        assertThatThrownBy(() -> send(copy)).isInstanceOf(Problem.class).hasMessageContaining(cause);
    }

    @Test
    void aShortFileWithANewColumnIsInConflictAndNotDoubled() {
        send("5111 7222 6033");

        Outcome outcome = sample.send(MOR + ",moisture_pct", List.of("5111,M,12", "7222,M,13", "6033,M,11"));

        assertThat(outcome.conflicts()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"12, 1", "40, 10", "360, 10", "360, 100", "100, 500"})
    void randomEditsNeverDoubleAPiece(int pieces, int rounding) {
        var random = new Random(pieces + rounding);
        int taken = 0;
        for (int trial = 0; trial < 60; trial++) {
            List<String> original = simulated(random, pieces, rounding);
            List<String> copy = new ArrayList<>(original);
            int mended = random.nextInt(pieces / 2);
            int deleted = pieces / 2 + random.nextInt(pieces / 2);
            original.set(mended, "3O17");
            copy.set(mended, "3017");
            original.set(deleted, "2l43");
            copy.remove(deleted);
            copy.add("9991");
            var into = new SampleInMemory();
            send(into, original);
            try {
                Outcome outcome = send(into, copy);
                assertThat(outcome.newMor()).containsExactly(3017, 9991);
                assertThat(outcome.corrected()).containsExactly("3O17,M");
                assertThat(outcome.conflicts()).isZero();
                taken++;
            } catch (Problem refusal) {
                assertThat(refusal.status()).isEqualTo(409);
            }
        }
        assertThat(taken).isGreaterThanOrEqualTo(57);
    }

    @ParameterizedTest
    @CsvSource({"5, 10, false", "40, 100, false", "40, 100, true", "360, 10, true", "360, 500, false", "200, 500, true"
    })
    void anotherFileOfLikeWoodIsTakenWhole(int pieces, int rounding, boolean sorted) {
        var random = new Random(pieces + rounding);
        for (int trial = 0; trial < 60; trial++) {
            List<String> one = simulated(random, pieces, rounding);
            List<String> other = simulated(random, trial % 2 == 0 ? pieces : Math.max(3, pieces / 10), rounding);
            if (sorted) {
                Collections.sort(one);
                Collections.sort(other);
            }
            var into = new SampleInMemory();
            send(into, one);

            assertThat(send(into, other).newMor().size()).as("trial %d", trial).isEqualTo(other.size());
        }
    }

    private static List<String> simulated(Random random, int pieces, int rounding) {
        return new ArrayList<>(Stream.generate(() -> Math.max(1000, random.nextGaussian(7000, 1800)))
                .limit(pieces)
                .map(psi -> String.valueOf(Math.round(psi / rounding) * rounding))
                .toList());
    }
}
