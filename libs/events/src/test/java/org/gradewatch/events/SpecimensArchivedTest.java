package org.gradewatch.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

class SpecimensArchivedTest {
    private static final String PIECE = "{\"specimen_id\":\"A\",\"species\":\"Pine\",\"grade\":\"No.2\","
            + "\"size\":\"2x4\",\"test\":\"bending\",\"mor_psi\":7450.5}";

    private static Specimen piece(String id) {
        return Json.read(PIECE.replace("\"A\"", Json.text(id)), Specimen.class);
    }

    private static SpecimensArchived event(String specimens) {
        return Json.read(
                "{\"sample\":\"s\",\"first_position\":0,\"specimens\":" + specimens + "}", SpecimensArchived.class);
    }

    /** From {@code printf %s "$PIECE" | sha256sum}. Stored digests depend on this form. */
    @Test
    void aSpecimensDigestIsTheSha256OfItsJson() {
        assertThat(Digest.ofSpecimens(List.of(piece("A"))))
                .isEqualTo("4f0f0e6621c80139989290f84d49a01eec08b91d69117f46c0bd8445983db89f");
    }

    @Test
    void sayingThatAPieceBrokeChangesNeitherItNorItsDigest() {
        Specimen broken = piece("A").toBuilder().broke(true).build();
        Specimen survivor = piece("A").toBuilder().broke(false).build();

        assertThat(broken).isEqualTo(piece("A"));
        assertThat(Json.text(broken)).isEqualTo(PIECE);
        assertThat(Json.text(survivor)).isEqualTo(PIECE.replace("}", ",\"broke\":false}"));
    }

    @Test
    void aDigestDependsOnNeitherOrderNorBatching() {
        String together = Digest.ofSpecimens(List.of(piece("A"), piece("B"), piece("C")));

        assertThat(Digest.plus(
                        Digest.ofSpecimens(List.of(piece("C"))), Digest.ofSpecimens(List.of(piece("B"), piece("A")))))
                .isEqualTo(together);
        assertThat(Digest.ofSpecimens(List.of(piece("A"), piece("B"), piece("B"))))
                .isNotEqualTo(together);
    }

    @Test
    void aBatchArrivesWithTheSpecimensAndTheDigestThatItLeftWith() {
        List<Specimen> pieces = IntStream.range(0, 2000)
                .mapToObj(i -> piece(i + " é\"}]\\ 木🌲"))
                .toList();

        var arrived =
                Json.read(Json.bytes(new SpecimensArchived("s", null, null, null, 0, pieces)), SpecimensArchived.class);

        assertThat(arrived.specimens()).isEqualTo(pieces);
        assertThat(Digest.ofSpecimens(arrived.specimens()))
                .isEqualTo(Digest.ofSpecimens(pieces))
                .isEqualTo(Digest.ofSpecimens(new ArrayList<>(arrived.specimens())));
    }

    @Test
    void aFieldFromALaterReleaseIsPassedOn() {
        String later = "[" + PIECE.replace("}", ",\"rings_per_in\":6}") + "," + PIECE + "]";

        assertThat(WrittenSpecimens.of(event(later).specimens()).jsonArray()).isEqualTo(later);
    }

    @Test
    void specimensThatAreNotAListOfObjectsAreRefused() {
        for (String wrong : List.of(PIECE, "7", "[7]", "[null]", "null")) {
            assertThatThrownBy(() -> event(wrong), wrong).isInstanceOf(UncheckedIOException.class);
        }
    }
}
