package org.gradewatch.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gradewatch.events.Json;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private final Report report = new Example(
                    "<i>Fir</i>",
                    1500,
                    List.of(Diagnostic.passed("one", "7.1", "Fine."), Diagnostic.failed("two", "7.2", "Few.")),
                    List.of(Step.of("12.7", "Divide").with("divisor", 2.1).gives(983.8, "psi")))
            .in(StressUnit.MPA);

    @Test
    void thePdfShowsUsersTextAsTextAndFailedChecksFirst(@TempDir Path folder) throws IOException {
        report.save(folder.resolve("report.PDF"));

        try (var pdf = Loader.loadPDF(folder.resolve("report.PDF").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Study <i>Fir</i>", "In MPa", "10.34", "Few.", "Fine.", "divisor = 2.1");
        }
    }

    @Test
    void aFieldThatTheRecordLacksIsAnError() {
        record Renamed(String name, double bendingPsi, List<Diagnostic> checks, List<Step> steps) {}

        assertThatThrownBy(() -> Report.of("example", StressUnit.PSI, new Renamed("Fir", 1500, List.of(), List.of())))
                .hasMessageContaining("fbPsi");
    }

    @Test
    void aStoredCheckIsShownInTheReadersUnitsAndOneFromTheFirstReleaseAsItsText() {
        var today = Diagnostic.failed("low", "7.1", Message.of("Only {mean}.", Quantity.psi(1500)));
        List<Diagnostic> stored = Stream.of(Json.text(today), """
                {"name": "old", "outcome": "failed", "clause": "7.1", "message": "Only 900 psi in {S-1}."}""")
                .map(json -> Json.read(json, Diagnostic.class))
                .toList();

        assertThat(stored.get(0)).isEqualTo(today);
        assertThat(Metric.textOf(new Example("Fir", 0, stored, List.of()).in(StressUnit.MPA)))
                .contains("Only 10.34 MPa.", "Only 900 psi in {S-1}.");
    }

    @Test
    void aFileOfAnotherKindIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> report.save(folder.resolve("report.docx")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(".pdf or .html");
    }
}
