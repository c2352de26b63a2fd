package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofLoadTest {
    /** A piece that broke at 4,200 psi and one that survived 6,000. */
    private static String file(String header, String broken, String survivor) {
        return "id\tmor_psi\t" + header + "\na\t4200\t" + broken + "\nb\t6000\t" + survivor + "\n";
    }

    private static List<Boolean> survived(Result result) {
        return result.clean().stream().map(Specimen::survived).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            broke                | yes             | no
            broke                | ``              | no
            Broke (Y/N)          | Y               | N
            Failed               | 1               | 0
            Failed?              | TRUE            | FALSE
            Failed               | T               | F
            Failure              | 1.0             | 0.0
            isBroken             | true            | false
            Did it break?        | Yes             | No
            Failed proof load    | Y               | N
            Broken (1=yes, 0=no) | 1               | 0
            Gebrochen            | ja              | nein
            Survived             | N               | Y
            Survived (Y/N)       | ``              | Y
            Survived proof load? | no              | yes
            Censored             | 0               | 1
            right_censored       | FALSE           | TRUE
            Unbroken             | ``              | x
            No failure           | N               | Y
            Passed proof         | N               | Y
            Survived             | broken          | survived
            Status               | Failed          | Survived
            Status               | Tension at knot | Did not break
            Outcome              | broken          | intact
            Test result          | Break           | Run-out
            Proof load result    | FAIL            | PASS
            Failure mode         | knot            | No failure
            Remarks              | big knot        | survived proof load
            Zustand              | gebrochen       | überlebt
            """)
    void readsTheUsualSpellings(String header, String broken, String survivor) {
        Result result = Result.of(file(header, broken, survivor));

        assertThat(survived(result)).containsExactly(false, true);
        assertThat(result.notes()).contains(header, "survived a proof load");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            Status               | 1       | 0       | broke
            Status               | 0       | 1       | survived
            cens                 | 1       | 0       | broke
            Proof loaded         | N       | Y       | survived
            Passed               | no      | yes     | survived
            Broke (1=no, 0=yes)  | 0       | 1       | survived
            Result               | Fail    | Pass    | broke
            Result               | F       | S       | broke
            Status               | Broken  | Stopped | broke
            Condition            | Broken  | Intact  | broke
            Status               | Released | Held   | broke
            Failure mode         | Tension | None    | broke
            """)
    void asksWhereTheSenseIsUnclear(String header, String broken, String survivor, String answer) {
        String file = file(header, broken, survivor);

        assertThatThrownBy(() -> Result.of(file))
                .hasMessageContainingAll("survived", "--map \"" + header + "=" + answer);
        assertThat(survived(Result.of(file, "map=" + header + "=" + answer))).containsExactly(false, true);
        assertThat(survived(Result.of(file, "map=" + header + "=ignore"))).containsExactly(false, false);
    }

    @Test
    void saysHowTheOtherWordsOfAStatusWereRead() {
        assertThat(Result.of(file("Status", "Stopped", "Survived")).notes())
                .contains("\"Stopped\" was read as one that broke");
    }

    @Test
    void asksWhatABlankMeansWhereOnlyBreaksAreMarked() {
        assertThat(survived(Result.of(file("broke", "yes", "")))).containsExactly(false, false);
        assertThatThrownBy(() -> Result.of(file("Broke", "Y", ""))).hasMessageContaining("and blanks");
        assertThatThrownBy(() -> Result.of(file("Failed", "X", "")))
                .hasMessageContaining("If a blank is a piece that survived");
        assertThat(survived(Result.of(file("Failed", "X", ""), "map=Failed=broke")))
                .containsExactly(false, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Status         | Complete | OK
            Status         | Broken   | Broken
            Failure        | tension  | knot
            Failure        | 1        | 3
            Failure mode   | T        | F
            Broke at knot  | Y        | N
            Pith           | 1        | 0
            Notes          | wane     | broke at knot, see photo
            State          | OR       | Idaho
            Runout         | 12       | 1
            """)
    void aColumnAboutSomethingElseChangesNothing(String header, String one, String other) {
        Result result = Result.of(file(header, one, other));

        assertThat(result.clean()).map(Specimen::broke).containsOnlyNulls();
        assertThat(result.report().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Status,2,1", "Result,Pass,Pass", "Failure code,3,0", "QC,Fail,Pass"})
    void oneThatOnlyMightBeAboutSurvivorsIsWarnedAbout(String header, String one, String other) {
        assertThat(Result.of(file(header, one, other)).report().warnings())
                .singleElement()
                .asString()
                .contains(header, "survived");
    }

    @Test
    void aCellThatDoesNotSettleItRejectsItsRow() {
        assertThat(Result.of(file("broke", "yes", "maybe")).fault().message()).contains("\"maybe\" does not settle");
        assertThat(Result.of(file("Notes", "knot", "survived first run, then broke"))
                        .fault()
                        .row())
                .isEqualTo(3);
        assertThat(Result.of("id,mor_psi,broke,Survived\na,6000,yes,yes")
                        .fault()
                        .message())
                .contains("both");
        assertThat(Result.of("id,mor_psi,broke,Status\na,6000,yes,survived")
                        .fault()
                        .message())
                .contains("disagrees");
        assertThat(Result.of("id,mor_psi\na,4200\nb,>6000").fault().message()).contains("no under broke");
    }

    @Test
    void aPlainColumnSettlesAnUnclearOne() {
        assertThat(survived(Result.of("id,mor_psi,Status,Failed\na,4200,1,Y\nb,6000,0,N")))
                .containsExactly(false, true);
    }

    @Test
    void aRigSaysSoInJson() {
        assertThat(Result.of("{\"id\":\"a\",\"mor_psi\":6000,\"broke\":false}")
                        .only()
                        .survived())
                .isTrue();
        assertThat(Result.of("{\"id\":\"a\",\"mor_psi\":6000,\"censored\":1}")
                        .only()
                        .survived())
                .isTrue();
        assertThat(Result.of("{\"id\":\"a\",\"mor_psi\":6000,\"status\":\"SURVIVED\"}")
                        .only()
                        .survived())
                .isTrue();
    }

    @Test
    void aRowRejectedForItsSenseCannotBeResentUnread() {
        Result result = Result.of(
                "[{\"id\":\"a\",\"mor_psi\":4200,\"status\":0},{\"id\":\"b\",\"mor_psi\":6000,\"status\":1}]");

        assertThat(result.rejected()).map(row -> row.fields().get("broke")).containsExactly("unclear: 0", "unclear: 1");
    }

    @Test
    void aSurvivorNeedsTheStressThatItCarried() {
        String file = "id,mor_psi,moe_psi,Failed\na,4200,1500000,Y\nb,,1600000,N";

        assertThat(Result.of(file).fault().message()).contains("the stress that it carried");
        assertThat(Result.of(file, "set=proof_level_psi=6000").mor()).containsExactly(4200.0, 6000.0);
        assertThat(Result.of("id,mor_psi,Proof load (ksi),Failed\na,4200,6,Y\nb,,6,N")
                        .mor())
                .containsExactly(4200.0, 6000.0);
        assertThat(Result.of("id,moe_psi,Broken\na,1500000,N").only().morPsi()).isNull();
    }

    @Test
    void piecesThatStopAtOneLevelAreNotTakenAsBrokenWithoutAWord() {
        String pile = "id,mor_psi\na,4200\nb,6000\nc,6000\nd,6000\ne,6000\n";

        assertThat(Result.of(pile).report().warnings()).isEmpty();
        assertThat(Result.of(pile + "f,6000").report().warnings())
                .singleElement()
                .asString()
                .contains("5 pieces share");
        assertThat(Result.of("id,mor_psi,Proof stress (psi)\na,4200,6000\nb,6010,6000")
                        .fault()
                        .message())
                .contains("may have survived");
    }
}
