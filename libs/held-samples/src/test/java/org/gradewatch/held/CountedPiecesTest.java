package org.gradewatch.held;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

class CountedPiecesTest {
    private static final Instant MONDAY = Instant.parse("2026-03-02T12:00:00Z");
    private static final Instant TUESDAY = MONDAY.plusSeconds(86_400);

    private final Map<String, List<Specimen>> archive = Map.of(
            "a", List.of(piece("1", 4000), piece("2", 900), piece("3", 5000)),
            "b", List.of(piece("1", 4000), piece("2", 900), piece("3", 5100)));

    @Test
    void aPieceInTwoSamplesCountsOnceAndOneThatSharesOnlyItsIdCountsTwice() {
        CountedPieces counted = count(Selection.of(sample("a")), Selection.of(sample("b")));

        assertThat(counted.used()).extracting(Specimen::morPsi).containsExactly(4000.0, 900.0, 5000.0, 5100.0);
        assertThat(CountedPieces.paths(counted.repeated())).containsExactly("b/1", "b/2");
        assertThat(failed(counted)).containsExactly("repeated_specimens");
    }

    @Test
    void aVoidLeavesOutThePieceOfItsOwnSampleAlone() {
        CountedPieces counted = count(Selection.of(sample("a", voided("2", MONDAY))), Selection.of(sample("b")));

        assertThat(counted.used("a")).extracting(Specimen::specimenId).containsExactly("1", "3");
        assertThat(counted.used("b")).extracting(Specimen::specimenId).containsExactly("2", "3");
        assertThat(counted.held("a")).isEqualTo(archive.get("a"));
        assertThat(CountedPieces.paths(counted.voided())).containsExactly("a/2");
        assertThat(failed(counted)).contains("voided_specimens");
    }

    @Test
    void aStoredResultKeepsAPieceThatWasVoidedLater() {
        HeldSample sample = sample("a", voided("1", MONDAY), voided("2", TUESDAY));

        assertThat(count(Selection.of(sample, TUESDAY::isAfter)).used())
                .extracting(Specimen::specimenId)
                .containsExactly("2", "3");
    }

    @Test
    void aSampleThatClosedWithRejectedRowsFailsACheck() {
        var closing = new SampleClosed("a", null, null, 3, "", 1, 0, MONDAY);
        var sample = new HeldSample("a", null, null, null, 3, "", closing, List.of(), 1);

        assertThat(failed(count(Selection.of(sample)))).containsExactly("unresolved_rejections");
    }

    @Test
    void twoReplacementsOfOnePieceFailACheckUntilOneIsVoided() {
        List<Specimen> pieces = List.of(piece("1", 400), replacement("1a"), replacement("1b"));
        var both = Selection.of(sample("a", voided("1", MONDAY)));
        var one = Selection.of(sample("a", voided("1", MONDAY), voided("1a", TUESDAY)));

        assertThat(failed(new CountedPieces(List.of(both), sample -> pieces))).contains("replaced_twice");
        assertThat(failed(new CountedPieces(List.of(one), sample -> pieces))).doesNotContain("replaced_twice");
    }

    @Test
    void aPieceOfTwoSamplesThatIsReplacedInOneFailsACheckUntilTheOtherFollows() {
        List<Specimen> mended = List.of(piece("1", 400), replacement("1a"));
        var first = Selection.of(sample("a", voided("1", MONDAY)));
        var asItWas = Selection.of(sample("b"));
        var amended = Selection.of(sample("b", voided("1", TUESDAY)));

        assertThat(rivals(first, mended, asItWas, List.of(piece("1", 400)))).containsExactly("1a of a and 1 of b");
        assertThat(rivals(first, mended, amended, List.of(piece("1", 400), replacement("1b"))))
                .containsExactly("1a of a and 1b of b");
        assertThat(rivals(first, mended, amended, List.of(piece("1", 400)))).isEmpty();
        assertThat(rivals(first, mended, amended, mended)).isEmpty();
        assertThat(rivals(first, mended, asItWas, List.of(piece("1", 7000)))).isEmpty();
    }

    private static List<String> rivals(Selection a, List<Specimen> ofA, Selection b, List<Specimen> ofB) {
        return new CountedPieces(List.of(a, b), sample -> sample.name().equals("a") ? ofA : ofB).rivals();
    }

    private static Specimen replacement(String id) {
        return builder(id, 4000).replaces("1").build();
    }

    private CountedPieces count(Selection... selections) {
        return new CountedPieces(List.of(selections), sample -> archive.get(sample.name()));
    }

    private static List<String> failed(CountedPieces counted) {
        return counted.diagnostics("6.1").stream()
                .filter(check -> check.outcome() == Outcome.FAILED)
                .map(Diagnostic::name)
                .toList();
    }

    private static HeldSample sample(String name, Amendment... voids) {
        return new HeldSample(name, null, null, null, 3, "", null, List.of(voids), 1);
    }

    private static Amendment voided(String id, Instant at) {
        return new SpecimenVoided("a", null, id, "Mislabelled", "engineer", at).amendment();
    }

    private static Specimen piece(String id, double morPsi) {
        return builder(id, morPsi).build();
    }

    private static SpecimenBuilder builder(String id, double morPsi) {
        return Specimen.builder(id)
                .product("Simulated LVL")
                .test(TestMode.BENDING)
                .thicknessIn(1.75)
                .widthIn(3.5)
                .spanIn(63.0)
                .morPsi(morPsi);
    }
}
