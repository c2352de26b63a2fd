package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up mills. */
class MillFileTest {
    private static MillFile read(String text) {
        return MillFile.read(text.replace("~", "\n").getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mill,region,production_mmbf~M1,South,1196.5~M2,North,9",
                "Our mills, 2026~~Mill No.;District;Annual production (MMBF)~M1;South;1.196,5~M2;North;9,0",
                "Region\tMill #\tOutput, MBF~South\tM1\t1196500~North\tM2\t9000",
                "No.,Mill,Region,Production~,,,million board feet~1,M1,South,\"1,196.5\"~2,M2,North,9~,Total,,1205.5"
            })
    void usualSpellingsAndLayoutsGiveTheSameMills(String file) {
        assertThat(read(file).mills())
                .map(mill -> mill.code() + " " + mill.region() + " " + mill.productionMmbf())
                .containsExactly("M1 South 1196.5", "M2 North 9.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Code,Mill,Species,Active,2023,Production 2024 (MMBF),2025~M1,Ridge,Fir; Larch,no,10,12.5,",
                "code,name,species,status,year,mmbf~M1,Ridge,Fir,closed,2023,10~m1,,Larch,,2024,12.5"
            })
    void yearsComeAsColumnsOrAsRowsAndABlankIsNoFigure(String file) {
        assertThat(read(file).mills())
                .containsExactly(new MillRow(
                        "line 2",
                        "M1",
                        "Ridge",
                        null,
                        null,
                        Map.of(2023, 10.0, 2024, 12.5),
                        List.of("Fir", "Larch"),
                        false));
    }

    @Test
    void aRegionKeepsItsFirstSpellingAndARuleIsNoMill() {
        assertThat(read("mill,region~M1,South~M2,SOUTH.~=====").mills())
                .map(MillRow::region)
                .containsExactly("South", "South");
    }

    @Test
    void aWorkbookIsReadPastItsNotesAndSaysWhatItPassedOver() {
        MillFile file = MillFile.read(
                Workbooks.of(book -> {
                    Workbooks.row(book.newWorksheet("Notes"), 0, "Made up");
                    var sheet = book.newWorksheet("Mills");
                    Workbooks.row(sheet, 1, "Mill ID", "Phone", "Production");
                    Workbooks.row(sheet, 2, 101, "none", 1.125);
                }),
                ReadOptions.DEFAULT);

        assertThat(file.mills())
                .map(mill -> mill.code() + " " + mill.productionMmbf())
                .containsExactly("101 1.125");
        assertThat(String.join(" ", file.warnings())).contains("million board feet", "\"Phone\"", "sheet \"Notes\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    mill,mmbf~M1,lots~M2,-3        | line 2: "lots" under "mmbf" is not a number of zero or more. line 3
                    mill,mmbf~M1,1~m1,2            | line 3: the code "m1" is also on line 2
                    mill,region,mmbf~,South,1      | line 2: it has no code
                    mill,mmbf~M1,196,5             | line 2: it has more cells than the header
                    mill;mmbf~M1;1,500             | can be read in two ways
                    mill,production_m3~M1,5        | "production_m3" is not in a unit that is read
                    mill,mmbf,mbf~M1,1,1000        | both give the production
                    mill,active~M1,soon            | Write yes or no
                    specimen,mor_psi~A1,5000       | holds no mills
                    """)
    void aBadFileIsRefusedWithThePlaceAndTheCause(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
