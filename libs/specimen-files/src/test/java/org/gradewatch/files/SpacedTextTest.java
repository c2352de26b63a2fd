package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpacedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bending, spring series\n\nPiece  Species    MOR (psi)  MC (%)\n-----  -------    ---------  ------\n"
                        + "a      Pine A          6785    12,5\nb      Pine A          7094\n",
                "id species mor_psi mc\na \"Pine A\" 6785 12.5\nb \"Pine A\" 7094 NA\n",
                "\"id\" \"species\" \"mor_psi\" \"mc\"\n\"1\" \"a\" \"Pine A\" 6785 12.5\n\"7\" \"b\" \"Pine A\" 7094 NA\n",
                "  id species mor_psi   mc\n1  a  Pine A    6785 12.5\n2  b  Pine A    7094   NA\n",
                "Species: Pine A\nid     MC     MOR\n        %     psi\na    12.5    6785\nb            7094\n",
                "\"id\",\"species\",\"mor_psi\",\"mc\"\n\"1\",\"a\",\"Pine A\",6785,12.5\n\"2\",\"b\",\"Pine A\",7094,NA\n",
                "id\tspecies\tmor_psi\tmc\n4\ta\tPine A\t6785\t12.5\n9\tb\tPine A\t7094\tNA\n"
            })
    void spacesAndRowNamesLeaveEachValueUnderItsName(String file) {
        assertThat(Result.of(file).clean())
                .extracting(Specimen::specimenId, Specimen::species, Specimen::morPsi, Specimen::moisturePct)
                .containsExactly(tuple("a", "Pine A", 6785.0, 12.5), tuple("b", "Pine A", 7094.0, null));
    }

    @Test
    void rowNamesAreNotTakenForWeakStrengths() {
        assertThat(Result.of("mor_mpa,mc\n1,46.8,14\n2,48.9,13").clean())
                .map(Specimen::moisturePct)
                .containsExactly(14.0, 13.0);
    }

    @Test
    void aSplitDecimalIsNotTakenForARowName() {
        assertThat(Result.of("id,mor_mpa\n1,46,8\n2,48,9").rejected()).hasSize(2);
        assertThat(Result.of("mc,mor_psi\n12,5,7450\n14,5,6100").rejected()).hasSize(2);
    }

    @Test
    void aValueThatCannotBePlacedRejectsItsLine() {
        assertThat(Result.of("id mc mor_mpa\na 12 46.8\nb 48.9\nc 14 51.2\nd 13 40.1")
                        .fault()
                        .message())
                .contains("do not line up");
    }

    @Test
    void aNameIsNotCutInTwo() {
        assertThat(Result.of("id  mor_psi  Dynamic MOE (psi)\na      6785            1900000\n")
                        .only()
                        .moePsi())
                .isNull();
    }
}
