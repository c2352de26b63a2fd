package org.gradewatch.reporting.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.events.Json;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.SpecimenReader;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

/** The pages read what ingest wrote. Simulated pieces. */
class SampleRecordsTest {
    @Test
    void anArchivedSpecimenIsReadBackFromItsFlatJson() {
        Specimen piece = Specimen.builder("A")
                .grade(Grade.SS)
                .morPsi(7000.5)
                .broke(false)
                .build();
        var archived = new ArchivedSpecimen(
                3,
                piece,
                Map.of("MOR", "7000,5"),
                new ArchivedSpecimen.Voiding("Wrong span", "engineer", Instant.EPOCH));

        assertThat(Json.text(archived)).startsWith("{\"position\":3,\"specimen_id\":\"A\"");
        assertThat(Json.read(Json.bytes(archived), ArchivedSpecimen.class)).isEqualTo(archived);
    }

    @Test
    void aPreviewIsReadBackWhole() {
        byte[] file =
                "id,species,grade,size,mor_psi\nA,Pine,SS,2x4,7000\nB,Pine,SS,2x4,x\n".getBytes(StandardCharsets.UTF_8);
        FilePreview preview = SpecimenReader.preview(file, ReadOptions.fromParameters(Map.of()));

        assertThat(preview.firstRejected()).hasSize(1);
        assertThat(Json.read(Json.bytes(preview), FilePreview.class)).isEqualTo(preview);
    }
}
