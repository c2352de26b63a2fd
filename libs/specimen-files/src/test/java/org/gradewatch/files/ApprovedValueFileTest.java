package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.junit.jupiter.api.Test;

class ApprovedValueFileTest {
    private static final NominalSize SIZE = new NominalSize(2, 4);

    @Test
    void readsATableAsAnAgencyPrintsIt() {
        ApprovedValueFile file = read("""
                Made-up design values
                Grade,Size,Fb,Ft (ksi),Fc⊥,Fc (MPa),E (10⁶ psi),Emin
                No.1/No.2,2x4,"1,100",0.675,565,10,1.4,510000
                #3,2x4,650,,565,,,
                """);

        // 10 MPa is 1,450.4 psi.
        assertThat(file.values())
                .containsExactly(
                        new ApprovedValue(Grade.NO_1, SIZE, 1100.0, 675.0, 1450.0, 1_400_000.0),
                        new ApprovedValue(Grade.NO_2, SIZE, 1100.0, 675.0, 1450.0, 1_400_000.0),
                        new ApprovedValue(Grade.NO_3, SIZE, 650.0, null, null, null));
        assertThat(file.warnings()).singleElement().asString().contains("Fc⊥", "Emin");
    }

    @Test
    void leavesOutWetRowsAndSaysSo() {
        ApprovedValueFile file = read("grade;size;service;fb_psi;e_gpa\nSS;2x4;dry;2.350;12,5\nSS;2x4;wet;2.000;11\n");

        assertThat(file.values()).containsExactly(new ApprovedValue(Grade.SS, SIZE, 2350.0, null, null, 1_812_972.0));
        assertThat(file.warnings()).singleElement().asString().contains("line 3");
    }

    @Test
    void namesEveryBadRow() {
        assertThatThrownBy(
                        () -> read(
                                "grade,size,Fb,E\nSS,2x4,16.2,1800000\nNo.2,2x4,1100,1400000\nNo.2,2x4,1000,\nNo.3,2x4,lots,\nStud,2x4,,\n"))
                .hasMessageContainingAll(
                        "line 2",
                        "Fb (MPa)",
                        "line 4: No.2 2x4 is also on line 3",
                        "line 5",
                        "is not a number",
                        "line 6: Stud 2x4 has none");
        assertThatThrownBy(() -> read("code,name\nM1,Ridge\n")).hasMessageContaining("grade, size, Fb");
        assertThatThrownBy(() -> read("grade,size,Fb,Fb (MPa)\nSS,2x4,2000,14\n"))
                .hasMessageContaining("both give Fb");
    }

    private static ApprovedValueFile read(String text) {
        return ApprovedValueFile.read(text.getBytes(StandardCharsets.UTF_8), ReadOptions.DEFAULT);
    }
}
