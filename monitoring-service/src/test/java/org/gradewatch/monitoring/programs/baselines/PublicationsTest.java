package org.gradewatch.monitoring.programs.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Version n is published at second 10 n. */
class PublicationsTest {

    private static Publications arrived(int... versions) {
        return new Publications(Arrays.stream(versions)
                .mapToObj(version -> new Publication(version, at(10 * version)))
                .toList());
    }

    private static Instant at(int second) {
        return Instant.ofEpochSecond(second);
    }

    @Test
    void aProgramTakesTheVersionThatWasLatestWhenItWasSetUp() {
        assertThat(arrived(1, 2, 3).latestAsOf(at(25))).contains(2);
        assertThat(arrived(2).latestAsOf(at(25))).contains(2);
    }

    @Test
    void aProgramSetUpBeforeAnyVersionTakesTheFirst() {
        assertThat(arrived(1, 3).latestAsOf(at(5))).contains(1);
        assertThat(arrived(2).latestAsOf(at(5))).isEmpty();
        assertThat(arrived().latestAsOf(at(5))).isEmpty();
    }

    @Test
    void nothingIsChosenWhileAMissingVersionMightBeTheOne() {
        assertThat(arrived(1, 3).latestAsOf(at(25))).isEmpty();
        assertThat(arrived(1, 3).firstSince(at(15), 1)).isEmpty();
    }

    @Test
    void aReassessmentIsOfferedEachLaterVersionInTurn() {
        assertThat(arrived(1, 2, 3).firstSince(at(15), 1)).contains(2);
        assertThat(arrived(1, 2, 3).firstSince(at(15), 3)).contains(3);
        assertThat(arrived(1, 2, 3).firstSince(at(35), 1)).isEmpty();
    }
}
