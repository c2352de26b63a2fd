package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
    @ParameterizedTest
    @ValueSource(strings = {"fm (N/mm2)", "bstrength", "Wert"})
    void aFileWhoseStrengthsWereNotRecognisedIsWarnedAbout(String header) {
        Result result = Result.of("id,moe_mpa," + header + "\na,11000,45.2\nb,12000,51.0");

        assertThat(result.report().warnings()).singleElement().asString().contains("No strength", header, "--map");
        assertThat(result.report().notes()).containsAll(result.report().warnings());
    }

    @Test
    void soIsOneWhoseSecondKindOfStrengthWasNot() {
        Result result = Result.of("id,moe_mpa,mor_mpa,ft0 (MPa),Rings\na,11000,45.2,,4\nb,12000,,31.0,5");

        assertThat(result.report().warnings())
                .singleElement()
                .asString()
                .contains("for 1 of the pieces", "ft0")
                .doesNotContain("Rings");
    }

    @Test
    void aFileOfStiffnessesAloneOrOneThatTheUserSettledIsNot() {
        String file = "id,moe_mpa,fm (N/mm2)\na,11000,45.2";

        assertThat(Result.of("id,moe_mpa,Operator\na,11000,Ann").report().warnings())
                .isEmpty();
        assertThat(Result.of(file, "map=fm (N/mm2)=mor").report().warnings()).isEmpty();
        assertThat(Result.of(file, "map=fm (N/mm2)=ignore").report().warnings()).isEmpty();
    }
}
