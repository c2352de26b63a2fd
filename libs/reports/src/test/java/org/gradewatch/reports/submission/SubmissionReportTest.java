package org.gradewatch.reports.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gradewatch.reports.Metric;
import org.gradewatch.reports.Report;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.TemperatureModel;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.d245.ClearStrength;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Waiver;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class SubmissionReportTest {
    private static final String MARKED_UP_SPECIES = "<i>Simulated</i> fir";
    private static final NominalSize TWO_BY_FOUR = new NominalSize(2, 4);
    private static final Derivation GROUP = Derivation.of(simulated(60), DerivationSettings.DEFAULTS);

    private static List<Specimen> simulated(int piecesPerCell) {
        var random = new Random(1990);
        var pieces = new ArrayList<Specimen>();
        for (String species : List.of("Simulated pine", MARKED_UP_SPECIES)) {
            for (Grade grade : List.of(Grade.SS, Grade.NO_2)) {
                for (int i = 0; i < piecesPerCell; i++) {
                    pieces.add(Specimen.builder("P" + pieces.size())
                            .species(species)
                            .grade(grade)
                            .size(TWO_BY_FOUR)
                            .test(TestMode.BENDING)
                            .morPsi((grade.equals(Grade.SS) ? 7000 : 4500) + 5000 * random.nextDouble())
                            .moePsi(1.2e6 + 6e5 * random.nextDouble())
                            .moisturePct(13.0)
                            .strengthRatioPct(75 + 20 * random.nextDouble())
                            .spanIn(59.5)
                            .build());
                }
            }
        }
        return pieces;
    }

    private static Report report(Derivation derivation, StressUnit unit) {
        return SubmissionReport.of(Submission.ofFiles(List.of("simulated.csv"), derivation.result(), derivation), unit);
    }

    private static List<String> firstDesignRow(Document report) {
        return report.expectFirst("h3:contains(Design values, dry) ~ table tbody tr")
                .select("td")
                .eachText();
    }

    @Test
    void theSummaryPrintsTheDerivedValuesInTheUnitAskedFor() {
        int fbPsi = Objects.requireNonNull(GROUP.result()
                .designValue(Grade.SS, TWO_BY_FOUR, Service.DRY)
                .orElseThrow()
                .fbPsi());
        List<String> inPsi =
                firstDesignRow(Jsoup.parse(report(GROUP, StressUnit.PSI).html()));
        List<String> inMpa =
                firstDesignRow(Jsoup.parse(report(GROUP, StressUnit.MPA).html()));
        assertThat(inPsi).startsWith("SS", "2x4", StressUnit.PSI.format(fbPsi));
        assertThat(inMpa).startsWith("SS", "2x4", StressUnit.MPA.format(fbPsi));
    }

    @Test
    void aReportInMegapascalsHoldsNoInchPoundUnit() {
        List<Specimen> fromLoads = simulated(60).stream()
                .map(piece -> piece.toBuilder()
                        .morPsi(null)
                        .peakLoadLbf(Objects.requireNonNull(piece.morPsi()) * 0.3)
                        .loading(Loading.THIRD_POINT)
                        .thicknessIn(1.5)
                        .widthIn(3.5)
                        .temperatureF(50.0)
                        .build())
                .toList();
        DerivationSettings settings = DerivationSettings.DEFAULTS.toBuilder()
                .temperatureModel(TemperatureModel.WOOD_HANDBOOK)
                .clearWood(ClearWood.NONE.withShear(ClearStrength.ofMean(678, 95)))
                .build();
        Derivation derived = Derivation.of(fromLoads, settings);
        var waivers = List.of(new Waiver("cell_size", "A pilot study", "an engineer"));
        Report report = SubmissionReport.of(
                new Submission(
                        "Fir",
                        List.of(),
                        List.of("A warning"),
                        waivers,
                        List.of(),
                        derived.result(),
                        derived.working(),
                        derived.distributions()),
                StressUnit.MPA);

        assertThat(Metric.leaksIn(report)).isEmpty();
        assertThat(Metric.leaksIn(report(GROUP, StressUnit.MPA))).isEmpty();
        // 59.5 in., 50 °F, 73 °F and 144 in.
        assertThat(Metric.textOf(report))
                .contains(
                        "span = 1,511.3 mm",
                        "temperature = 10 °C",
                        "To 22.8 °C",
                        "a length of 3,657.6 mm.",
                        "Pieces in each cell A pilot study an engineer");
        assertThat(Metric.leaksIn(report(GROUP, StressUnit.PSI))).hasSizeGreaterThan(50);
    }

    @Test
    void everyPartOfSection5IsThereAndIndexed() {
        Document report = Jsoup.parse(report(GROUP, StressUnit.PSI).html());
        assertThat(report.select("table.index td:first-child a")).hasSize(9).allSatisfy(entry -> {
            Element heading = report.expectFirst(entry.attr("href"));
            assertThat(heading.text()).isEqualTo(entry.text());
        });
        assertThat(report.select("h3").eachText())
                .contains(
                        "MOR, as tested (5.1.1)",
                        "Grade quality index (8.2, 8.3.1)",
                        "Tests between species (10, X5 to X7)",
                        "Limits that each size sets (9.3, 12.6)",
                        "Example: No.1 MOR tolerance limit",
                        "Example: SS 2x4 dry Fb",
                        "Example: SS 2x4 wet Fb")
                .anyMatch(heading -> heading.startsWith("Example: MOR of specimen"));
        assertThat(report.select("svg title").eachText())
                .contains(
                        "Histogram of Simulated pine SS 2x4, MOR",
                        "Cumulative distribution of Simulated pine SS 2x4, MOE");
        assertThat(report.expectFirst(".notice.bad").text()).contains("failed");
    }

    @Test
    void aSpeciesNamedWithMarkupStaysTextInThePdfToo() throws IOException {
        Report report = report(GROUP, StressUnit.PSI);
        assertThat(Jsoup.parse(report.html()).select("i")).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(report.pdf())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(MARKED_UP_SPECIES)
                    .containsPattern("9\\. Diagnostics and waivers 7 to 12 \\d+");
        }
    }

    @Test
    void requiredChecksThatCouldNotRunAreOnTheFirstPageWithTheirReasons() throws IOException {
        var reasons = List.of(new UnrunReason("regions", "The species grows in <b>one</b> valley", "an engineer"));
        var version = new Submission(
                "Fir", List.of(), List.of(), List.of(), reasons, GROUP.result(), GROUP.working(), List.of());
        var firstPage = new PDFTextStripper();
        firstPage.setEndPage(1);

        try (PDDocument pdf =
                Loader.loadPDF(SubmissionReport.of(version, StressUnit.PSI).pdf())) {
            assertThat(firstPage.getText(pdf).replaceAll("\\s+", " "))
                    .containsSubsequence(
                            "may be too high",
                            "No piece has a temperature",
                            "No reason has been given",
                            "No piece has a region",
                            "<b>one</b> valley");
        }
    }

    @Test
    void survivorsAreMarkedInPlotsAndGiveNoMean() {
        List<Specimen> loaded = simulated(60).stream()
                .map(piece -> Objects.requireNonNull(piece.morPsi()) > 8000
                        ? piece.toBuilder().morPsi(8000.0).broke(false).build()
                        : piece)
                .toList();
        Document report = Jsoup.parse(report(Derivation.of(loaded, DerivationSettings.DEFAULTS), StressUnit.PSI)
                .html());
        List<String> row = report.expectFirst("h3:contains(MOR, as tested) ~ table tbody tr")
                .select("td")
                .eachText();

        assertThat(row.get(2)).matches("60 \\(\\d+\\)");
        assertThat(row.subList(3, 7)).containsOnly("—");
        assertThat(report.select("svg:contains(Survived) title").eachText())
                .hasSize(8)
                .allMatch(title -> title.endsWith("MOR"));
    }

    @Test
    void tooFewPiecesGiveAReportThatSaysSo() {
        for (int pieces : List.of(0, 1)) {
            Report report = report(Derivation.of(simulated(pieces), DerivationSettings.DEFAULTS), StressUnit.PSI);
            assertThat(Jsoup.parse(report.html()).text()).contains("No grade has enough pieces for a tolerance limit.");
        }
    }
}
