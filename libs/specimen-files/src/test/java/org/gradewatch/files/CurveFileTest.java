package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.standards.curves.CurveFit;
import org.junit.jupiter.api.Test;

/** One simulated curve. By hand, its 1,000 N are 224.8089 lbf, and its 98 N/mm are 559.5944 lbf/in. */
class CurveFileTest {
    private static final double[] NEWTONS = {0, 100, 210, 290, 400, 600, 800, 1000, 300};

    /** The format may use 1: the step, which is the time and the mm; 2: N; 3: kN; 4: a ramp in N; 5: twice the step. */
    private static String rows(String format) {
        var text = new StringBuilder();
        for (int i = 0; i < NEWTONS.length; i++) {
            text.append(String.format(Locale.ROOT, format + "\n", i, NEWTONS[i], NEWTONS[i] / 1000, 150 * i, 2 * i));
        }
        return text.toString();
    }

    private static CurveFile read(String text, String... options) {
        Map<String, List<String>> given = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            given.put(options[i], List.of(options[i + 1]));
        }
        return CurveFile.read(text.getBytes(StandardCharsets.UTF_8), CurveOptions.fromParameters(given));
    }

    private static void isTheCurve(CurveFile file) {
        CurveFit fit = CurveFit.of(file.points());
        assertThat(fit.peakLoadLbf()).isCloseTo(224.8089, within(1e-4));
        assertThat(fit.loadSlopeLbfPerIn()).isCloseTo(559.5944, within(1e-3));
    }

    private static void refuses(String text, String cause, String... options) {
        assertThatThrownBy(() -> read(text, options)).hasMessageContaining(cause);
    }

    @Test
    void theCurveIsFoundUnderOtherBlocksAndAboveAFooter() {
        isTheCurve(read("Width,38,mm\nPiece,Max Force\n,(N)\n1,5000\n\n1,Time,Extension,Force\n,(s),(mm),(kN)\n"
                + rows(",%1$d,%1$d,%3$.3f") + "Operator,Kim\n"));
    }

    @Test
    void separatorsMarksSignsAndWaysToWriteAUnitAreRead() {
        isTheCurve(read("Weg [mm];Kraft [kN]\n" + rows("-%1$d;-%3$.3f").replace('.', ',')));
        isTheCurve(read("s/mm\tF/N\n" + rows("%1$d\t%2$.1f").replace('.', ',')));
        isTheCurve(read("# travel_mm load_N\n" + rows("  %1$d   %2$.3e")));
        isTheCurve(read("Lehajlás,Erő,Feszültség\nmm,N,MPa\n" + rows("%1$d,%2$.0f,%4$d")));
        isTheCurve(read("Stamp,Phase,Load (N),Position (mm)\n" + rows("10:00:0%1$d,ramp,%2$.0f,%1$d")));
    }

    @Test
    void aCodePageIsToldByItsWords() {
        Map.of("windows-1251", "Прогиб, мм;Нагрузка, Н", "windows-31j", "変位(mm);試験力(N)", "GBK", "位移(mm);试验力(N)")
                .forEach((page, header) -> {
                    byte[] bytes = (header + "\n" + rows("%1$d;%2$.0f")).getBytes(Charset.forName(page));
                    CurveFile file = CurveFile.read(bytes, CurveOptions.DEFAULT);
                    isTheCurve(file);
                    assertThat(header).endsWith(";" + file.load().name());
                });
    }

    @Test
    void aSetPointTheCrossheadAndAStrainArePassedOver() {
        CurveFile file = read("Force Command (N),Force (N),Crosshead (mm),Strain (mm/mm),Deflection (mm)\n"
                + rows("%4$d,%2$.0f,%5$d,%5$d,%1$d"));
        isTheCurve(file);
        assertThat(file.load()).isEqualTo(new CurveFile.Source(2, "Force (N)", "N"));
        assertThat(file.warnings()).singleElement().asString().contains("Crosshead");
    }

    @Test
    void twoLoadsAreAskedAboutUnlessTheyAgree() {
        String text = "A (N),B (N),Travel (mm)\n" + rows("%4$d,%2$.0f,%1$d");
        refuses(text, "several columns may be the load");
        isTheCurve(read(text, "load", "B"));
        isTheCurve(read("Load (kN),Load (N),Travel (mm)\n" + rows("%3$.3f,%2$.0f,%1$d")));
    }

    @Test
    void anIdleCellIsPassedOverButALoadWithAnotherZeroIsAskedAbout() {
        var idle = new StringBuilder("Cell A (N),Cell B (N),Deflection from Preload (mm)\n");
        var offset = new StringBuilder("Load (N),Net load (N)\n");
        for (int i = 0; i < NEWTONS.length; i++) {
            idle.append((2 - i % 2) + "," + NEWTONS[i] + "," + i + "\n");
            offset.append((NEWTONS[i] + 50) + "," + NEWTONS[i] + "\n");
        }
        isTheCurve(read(idle.toString()));
        refuses(offset.toString(), "several columns may be the load");
    }

    @Test
    void aWorkbookOfSeveralCurvesNeedsItsSheetNamed() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Test", "1.0")) {
            for (int times = 2; times > 0; times--) {
                Worksheet sheet = workbook.newWorksheet("Times " + times);
                sheet.value(0, 0, "Weg (mm)");
                sheet.value(0, 1, "Kraft (kN)");
                for (int i = 0; i < NEWTONS.length; i++) {
                    sheet.value(i + 1, 0, i);
                    sheet.value(i + 1, 1, times * NEWTONS[i] / 1000);
                }
            }
        }
        assertThatThrownBy(() -> CurveFile.read(bytes.toByteArray(), CurveOptions.DEFAULT))
                .hasMessageContaining("--sheet");
        isTheCurve(
                CurveFile.read(bytes.toByteArray(), CurveOptions.fromParameters(Map.of("sheet", List.of("Times 1")))));
    }

    @Test
    void twoGaugesGiveNoSlopeUntilOneIsNamed() {
        String text = "Load (N),LVDT 1 (mm),LVDT 2 (mm)\n" + rows("%2$.0f,%5$d,%1$d");
        assertThat(read(text).deflection()).isNull();
        isTheCurve(read(text, "deflection", "3"));
    }

    @Test
    void aUnitIsNeitherGuessedNorOverruled() {
        String body = rows("%2$.0f,%1$d");
        refuses("Load,Deflection\n" + body, "--load-unit");
        refuses("n,F,s\n" + rows("%1$d,%2$.0f,%1$d"), "--load-unit");
        refuses("Load x10 (N),Deflection\n" + body, "--load-unit");
        refuses("Load (N),Deflection\n" + body, "is in N, which is not kN", "load-unit", "kN");
        assertThat(read("Load (N),Deflection\n" + body).deflection()).isNull();
        isTheCurve(read(body, "load", "1", "load-unit", "N", "deflection", "2", "deflection-unit", "mm"));
    }

    @Test
    void resultsAndSeveralCurvesAreRefused() {
        refuses("No,Load (N)\n1,900\n2,700\n3,950\n4,640\n5,810\n6,990\n", "summary and import");
        refuses("No,Load (N)\n1,200\n2,700\n3,750\n4,840\n5,910\n6,990\n", "summary and import");
        refuses("Piece,Load (N),Travel (mm)\n" + rows("P%1$d,%2$.0f,%1$d"), "summary and import");
        String header = "Time (s),Load (N)\n";
        String body = rows("%1$d,%2$.0f");
        refuses(header + body + header + body, "several curves");
        refuses(header + body + body, "the time starts again");
        refuses("Specimen,Load (N)\n" + rows("1,%2$.0f") + rows("2,%2$.0f"), "names several pieces");
    }

    @Test
    void aHeaderRepeatedWhileTimeRunsOnIsOneCurve() {
        String header = "Time (s),Load (N),Stroke (mm)\n";
        isTheCurve(read(header + rows("%1$d,%2$.0f,%1$d").replace("6,800", header + "6,800")));
    }

    @Test
    void aBadReadingIsRefusedByItsLineAndABlankIsNotZero() {
        String text = "Stroke (mm),Load (N)\n" + rows("%1$d,%2$.0f");
        refuses(text.replace("800", "OVER"), "line 8, column 2");
        refuses(text.replace("800", "800,5"), "line 8 has 3 cells");
        refuses(text.replace("7,1000", "Paused\n7,1000"), "line 9 interrupts");
        refuses(text.replace(',', ';').replace("1000", "1,000"), "--decimal-mark");
        CurveFile gap = read(text.replace("800", ""));
        assertThat(gap.points()).hasSize(8);
        assertThat(gap.warnings()).singleElement().asString().contains("line 8");
    }
}
