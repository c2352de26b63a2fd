package org.gradewatch.held;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenCorrected;
import org.gradewatch.events.SpecimenRestored;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A closed sample of two simulated pieces, whose weak one is corrected, brought back and voided again. */
class AmendedSampleTest {
    private static final Instant CLOSED = Instant.parse("2026-03-02T00:00:00Z");
    private static final Instant LATER = CLOSED.plusSeconds(60);
    private static final List<Specimen> PIECES = List.of(
            Specimen.builder("A").morPsi(3000.0).build(),
            Specimen.builder("B").morPsi(6000.0).build());
    private static final Specimen CORRECTION =
            Specimen.builder("A-c1").morPsi(3100.0).replaces("A").build();
    private static final List<Amendment> STORY = List.of(
            voided("A", 1),
            new SpecimenCorrected("s", null, CORRECTION, "Mistyped", "tester", LATER, 2).amendment(),
            voided("A-c1", 3),
            new SpecimenRestored("s", null, "A", "It was right", "tester", LATER, 4).amendment(),
            voided("A", 5));
    private static final List<List<String>> COUNTING_AFTER = List.of(
            List.of("A", "B"), List.of("B"), List.of("B", "A-c1"), List.of("B"), List.of("A", "B"), List.of("B"));

    @Test
    void whicheverAmendmentsHaveArrivedTheSampleIsAsIngestOnceHadIt() {
        for (int subset = 0; subset < 1 << STORY.size(); subset++) {
            int arrived = subset;
            HeldSample sample = sample(
                    STORY.stream()
                            .filter(one -> (arrived >> (one.turn() - 1) & 1) == 1)
                            .toList(),
                    null);
            int inOrder = Integer.numberOfTrailingZeros(~arrived);

            assertThat(counting(Selection.of(sample))).isEqualTo(COUNTING_AFTER.get(inOrder));
            assertThat(sample.complete()).isEqualTo(inOrder == Integer.bitCount(arrived));
        }
    }

    @Test
    void aStoredResultKeepsItsPiecesAndIsToldOnlyOfThoseThatDiffer() {
        for (int then = 0; then <= STORY.size(); then++) {
            Selection stored = Selection.of(sample(STORY.subList(0, then), null));
            for (int now = then; now <= STORY.size(); now++) {
                var later =
                        new Selection(sample(STORY.subList(0, now), null), stored.voidedIds(), stored.correctionIds());
                List<String> before = COUNTING_AFTER.get(then);
                List<String> after = COUNTING_AFTER.get(now);

                assertThat(counting(later)).isEqualTo(before);
                assertThat(later.amendedSince())
                        .extracting(Amendment::specimenId)
                        .containsExactlyElementsOf(Stream.of("A", "A-c1")
                                .filter(id -> before.contains(id) != after.contains(id))
                                .toList());
            }
        }
    }

    @Test
    void aClosingWaitsForEveryAmendmentMadeBeforeIt() {
        assertThat(sample(STORY.subList(0, 3), 4).complete()).isFalse();
        assertThat(sample(STORY.subList(0, 4), 4).complete()).isTrue();
    }

    private static List<String> counting(Selection selection) {
        return new CountedPieces(List.of(selection), sample -> PIECES)
                .used().stream().map(Specimen::specimenId).toList();
    }

    private static HeldSample sample(List<Amendment> amendments, @Nullable Integer lastBeforeClosing) {
        var closing = new SampleClosed("s", null, null, 2, "", 0, 0, CLOSED, lastBeforeClosing);
        return new HeldSample("s", null, null, null, 2, "", closing, amendments, 1);
    }

    private static Amendment voided(String id, int sequence) {
        return new SpecimenVoided("s", null, id, "Mistyped", "tester", LATER, sequence).amendment();
    }
}
