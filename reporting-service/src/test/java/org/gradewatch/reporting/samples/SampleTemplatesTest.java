package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.reporting.pages.PagePreview.render;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.api.samples.SamplePhase;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.SpecimenReader;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** The pages of a sample, from their records. Simulated pieces. */
class SampleTemplatesTest {
    private static final SampleView OPEN =
            new SampleView("larch", SamplePhase.OPEN, 1, "", null, null, null, 0, 2, Instant.EPOCH, null, 0, 0);
    private static final ArchivedSpecimen PIECE =
            new ArchivedSpecimen(1, Specimen.builder("A/1").morPsi(7000.0).build(), Map.of("size", "<b>2x4"), null);
    private static final SpecimenTable TABLE = SpecimenTable.ofArchived(List.of(PIECE), StressUnit.PSI);

    @Test
    void aListThatGoesOnSaysSoAndItsColumnsSort() {
        assertThat(render("samples/list", Map.of("samples", new Page<>(List.of(OPEN), "larch"), "filtered", false)))
                .contains("2 rejected", "?sort=count", "?after=larch", "?state=open");
        assertThat(render("samples/specimens", Map.of("sample", OPEN, "table", TABLE, "next", "1")))
                .contains("?sort=mor_psi", "specimen?id=A%2F1", "?after=1");
    }

    @Test
    void theFormThatClosesASampleCarriesWhatWasShown() {
        var figures = SampleFigures.of(List.of(PIECE), 0, 0, StressUnit.PSI);

        assertThat(render(
                        "samples/sample", Map.of("sample", OPEN, "figures", figures, "unknown", Page.whole(List.of()))))
                .containsSubsequence("class=\"live\"", "2 rows were", "7,000", "name=\"_was\"", "Close the sample");
    }

    @Test
    void cellsAreShownAsTheyWereSent() {
        var row = new Rejection(
                7,
                2,
                null,
                PIECE.sent(),
                Map.of(),
                List.of(),
                Instant.EPOCH,
                RejectionState.UNRESOLVED,
                null,
                null,
                null);
        var boxes = SpecimenFields.inputs(List.of("mor_mpa"), Map.of());

        var records = new PieceRecords(List.of(new FoundSpecimen(OPEN.name(), false, false, null, PIECE)), List.of());

        assertThat(render(
                        "samples/specimen", Map.of("sample", OPEN, "piece", PIECE, "table", TABLE, "records", records)))
                .contains("<dt>size</dt><dd>&lt;b&gt;2x4", "Void this specimen");
        assertThat(render(
                        "samples/rejection",
                        Map.of("sample", OPEN, "row", row, "inputs", boxes, "fields", SpecimenFields.options())))
                .contains("<dd>&lt;b&gt;2x4", "name=\"value.mor_mpa\"", "/rejections/7/dismiss");
        assertThat(render(
                        "samples/rejections",
                        Map.of(
                                "sample",
                                OPEN,
                                "rejections",
                                Page.whole(List.of(row)),
                                "unresolved",
                                true,
                                "fields",
                                SpecimenFields.options())))
                .contains("/rejections/7\">Row 2", "1 Jan 1970");
    }

    @Test
    void anUploadOffersTheOpenSamples() {
        byte[] file =
                "id,species,grade,size,mor_psi\nA,Pine,SS,2x4,7000\nB,Pine,SS,2x4,x\n".getBytes(StandardCharsets.UTF_8);
        var choices = ImportChoices.into("larch", false);
        var reading = ReadingShown.of(
                SpecimenReader.preview(file, ReadOptions.fromParameters(Map.of())),
                choices,
                StressUnit.PSI,
                LocalDate.EPOCH);

        assertThat(render(
                        "samples/upload",
                        Map.of(
                                "id",
                                "1",
                                "fileName",
                                "lab.csv",
                                "choices",
                                choices,
                                "existing",
                                OPEN,
                                "open",
                                new Page<>(List.of(Option.named("spruce")), "spruce"),
                                "reading",
                                reading,
                                "inputs",
                                List.of(),
                                "fields",
                                SpecimenFields.options(),
                                "offered",
                                new UploadPages.Notations(List.of(), List.of(), List.of()))))
                .contains(
                        "1 piece read, 1 row rejected",
                        "name=\"join\" value=\"spruce\"",
                        "There are more",
                        "will join it");
    }
}
