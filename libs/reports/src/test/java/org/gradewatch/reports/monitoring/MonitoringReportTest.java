package org.gradewatch.reports.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gradewatch.events.Json;
import org.gradewatch.reports.Metric;
import org.gradewatch.reports.Report;
import org.gradewatch.reports.monitoring.Findings.Happening;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MonitoringReportTest {
    private static final String MARKUP = "<i>Pine</i>";

    private final Baseline baseline = Baseline.of(pieces(360, 0), ComparisonSettings.defaults());

    @Test
    void thePdfHoldsTheVerdictValuesAdviceMillsTrendAndHistory() throws IOException {
        byte[] pdf = report(pieces(360, -305), StressUnit.PSI).pdf();

        try (var document = Loader.loadPDF(pdf)) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("the action level is reached for MOR", "Fb 1,500 1,350", "Lower tail", "MOR by mill")
                    .contains("Trend up to this sample", "The action level was reached.", "By engineer: Younger logs");
        }
    }

    @Test
    void aUsersMarkupStaysText() {
        Document page = Jsoup.parse(report(pieces(360, -305), StressUnit.PSI).html());

        assertThat(page.select("i")).isEmpty();
        assertThat(page.select("h1").text()).isEqualTo("Monitoring: <i>Pine</i> No.2 2x8");
    }

    @Test
    void stressesAreConvertedAndSpecificGravityIsNot() {
        // 1,500 and 1,350 psi.
        assertThat(Jsoup.parse(report(pieces(360, -305), StressUnit.MPA).html()).text())
                .contains("Fb 10.34 9.31", "Baseline 0.450 0.450");
    }

    @Test
    void aReportInMegapascalsHoldsNoInchPoundUnit() {
        List<Specimen> cold = pieces(360, -305).stream()
                .map(piece -> piece.toBuilder().temperatureF(40.0).build())
                .toList();
        Report broken = report(cold, StressUnit.MPA);
        Report proofLoaded = report(proofLoaded(pieces(360, -305), 4000), StressUnit.MPA);

        assertThat(Metric.leaksIn(broken)).isEmpty();
        assertThat(Metric.leaksIn(proofLoaded)).isEmpty();
        // 1,500 psi, 68 to 78 °F, and 4,000 psi.
        assertThat(Metric.textOf(broken)).contains("Fb = 10.34 MPa stands for", "outside 20 to 25.6 °C");
        assertThat(Metric.textOf(proofLoaded)).contains("below the 27.58 MPa that new piece");
    }

    @Test
    void onlyAFullSampleWithNothingAgainstItIsShownAsGood() {
        assertThat(verdictNotice(pieces(360, 5))).isEqualTo("notice good");
        assertThat(verdictNotice(pieces(1, 4000))).isEqualTo("notice warn");
        assertThat(verdictNotice(List.of())).isEqualTo("notice warn");
    }

    @Test
    void aProofLoadedSampleShowsItsLevelAndSurvivorsAndNoMean() throws IOException {
        Report report = report(proofLoaded(pieces(360, -305), 4000), StressUnit.PSI);
        Document page = Jsoup.parse(report.html());

        assertThat(page.select("svg circle[fill=none]")).isNotEmpty();
        assertThat(page.select("table:contains(Survived)").text())
                // Of 360 pieces from 3,000 and 2,695 psi in steps of 10, 100 and 131 are under 4,000.
                .contains("Baseline 0 100 — 3,170 3,140", "New sample 229 131 — 2,866 2,835")
                .doesNotContain("Mean");
        try (var document = Loader.loadPDF(report.pdf())) {
            assertThat(new PDFTextStripper().getText(document)).contains("MOR, proof-loaded", "MOR by mill");
        }
    }

    @Test
    void aSampleInWhichNothingBrokeHasNoShiftAndSaysWhyBesideTheVerdict() {
        Document page = Jsoup.parse(
                report(proofLoaded(pieces(360, 5), 2900), StressUnit.PSI).html());

        assertThat(page.select(".notice.warn").text()).contains("a diagnostic failed", "The proof load is too low");
        assertThat(page.text()).contains("MOR Too few broke — —");
    }

    @Test
    void aComparisonWithoutTheKeysOfLaterReleasesReadsAndRenders() {
        JsonNode stored = Json.tree(baseline.compare(pieces(360, -305)));
        List<JsonNode> makeUps = stored.findParents("tested_flat");
        makeUps.forEach(makeUp -> ((ObjectNode) makeUp).remove("tested_flat"));
        var findings =
                new Findings(Map.of(), List.of(), Json.read(stored, Comparison.class), true, List.of(), List.of());

        assertThat(makeUps).hasSize(2);
        assertThat(Jsoup.parse(MonitoringReport.of(findings, StressUnit.PSI).html())
                        .text())
                .contains("the action level is reached for MOR", "Fb 1,500 1,350")
                .doesNotContain("Left out: tested flat");
    }

    private static List<Specimen> proofLoaded(List<Specimen> pieces, double psi) {
        return pieces.stream()
                .map(piece -> piece.morPsi() < psi
                        ? piece
                        : piece.toBuilder().morPsi(psi).broke(false).build())
                .toList();
    }

    private String verdictNotice(List<Specimen> sample) {
        return Jsoup.parse(report(sample, StressUnit.PSI).html())
                .select(".notice:contains(Verdict)")
                .attr("class");
    }

    private Report report(List<Specimen> sample, StressUnit unit) {
        Comparison comparison = baseline.compare(sample);
        var happening = new Happening(
                1, Instant.EPOCH, "confirming", "The action level was reached.", "engineer", "Younger logs");
        return MonitoringReport.of(
                new Findings(
                        Map.of("Program", MARKUP),
                        List.of(),
                        comparison,
                        true,
                        Trend.over(List.of(comparison.results())),
                        List.of(happening)),
                unit);
    }

    /** At the standard conditions and size, with MOR from 3,000 psi in steps of 10. */
    private static List<Specimen> pieces(int count, double offset) {
        return IntStream.range(0, count)
                .mapToObj(place -> Specimen.builder("P" + place)
                        .species(MARKUP)
                        .grade(Grade.NO_2)
                        .size(new NominalSize(2, 8))
                        .morPsi(3000 + 10 * place + offset)
                        .specificGravity(0.45)
                        .moisturePct(15.0)
                        .spanIn(144.0)
                        .mill(MARKUP + place % 10)
                        .region("Region " + place % 2)
                        .build())
                .toList();
    }
}
