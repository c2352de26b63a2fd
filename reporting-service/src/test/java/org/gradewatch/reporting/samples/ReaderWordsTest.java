package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.SpecimenReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes its messages from the reader itself, so that a reworded one is noticed. */
class ReaderWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,MOR~a,7000                                         | Choose its unit under Columns, or leave it out.
            id,fm~a,7000                                          | Choose which holds what under Columns.
            id,strength_psi~a,7000                                | under Values for every row: bending
            id,mor_psi,date~a,7000,03/04/2026                     | Say which under Order of dates.
            id;mor_psi;peak_load_kn~a;7000;1,234                  | Say which under Decimal mark.
            id,mor_psi~a,48                                       | keep it by ticking Keep very low strengths.
            id,mor_psi,mor_mpa~a,7000,20                          | leave it out under Columns.
            id,mor_psi,grade~a,7000,SS                            | disagrees with the value for every row, grade=No.2
            id,mor_psi,Status~a,4000,1~b,6000,0                   | If it means survived, choose Survived for it under Columns.
            id,mor_psi,Result~a,4000,fail~b,6000,pass             | choose Broke for it under Columns.
            id,mor_psi,broke~a,4000,yes~b,,no                     | give all survivors one under Values for every row.
            id,mor_psi,thickness_in,width_in,span_in~a,7000,3.5,1.5,30 | Say which under Values for every row.
            id,peak_load_lbf~a,2100                               | Say which under Values for every row.
            id,uts_psi,peak_load_lbf,thickness_in,width_in~a,4000,9000,1.5,3.5 | leave it out under Columns.
            id,mor_psi,span_in~a,7000,5                           | choose that unit under Columns.
            """)
    void aMessageNamesAControlOfThePageAndNoOption(String lines, String words) {
        var cell = ReadOptions.fromParameters(Map.of("set", List.of("species=Pine", "grade=No.2", "size=2x4")));
        FilePreview preview = SpecimenReader.preview(lines.replace('~', '\n').getBytes(StandardCharsets.UTF_8), cell);
        String message = preview.problem() != null
                ? preview.problem()
                : preview.firstRejected().get(0).message();

        assertThat(ReaderWords.forPage(message)).contains(words).doesNotContain("--");
        assertThat(ReaderWords.forRow(message)).doesNotContain("--");
    }
}
