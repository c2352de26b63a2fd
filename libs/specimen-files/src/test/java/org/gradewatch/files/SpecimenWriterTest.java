package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.KnotPosition;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.ShearMethod;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecimenWriterTest {
    private static final Specimen SAWN = Specimen.builder("=1+1")
            .species("@Épicéa <b>&")
            .grade(Grade.NO_2)
            .size(new NominalSize(2, 4))
            .test(TestMode.BENDING)
            .morPsi(7124.253678901234)
            .moePsi(1.62e6)
            .moisturePct(12.5)
            .temperatureF(-4.0)
            .thicknessIn(1.487)
            .widthIn(3.5)
            .spanIn(59.5)
            .specificGravity(0.51)
            .peakLoadLbf(2085.0)
            .loadSlopeLbfPerIn(2300.0)
            .loading(Loading.FOUR_POINT)
            .loadSpanIn(18.0)
            .broke(false)
            .deflectionAt(DeflectionPoint.LOAD_POINTS)
            .strengthRatioPct(45.0)
            .knotPosition(KnotPosition.COMBINATION)
            .knotSizeIn(1.25)
            .edgeKnotSizeIn(0.0)
            .slopeOfGrain(12.0)
            .lot("-7")
            .mill("+A, \"east\"")
            .region("'=kept")
            .rig("007")
            .testedAt(Instant.parse("2025-03-14T09:30:05.123456Z"))
            .replaces("old")
            .build();
    private static final Specimen COMPOSITE = Specimen.builder("Mean")
            .product("LVL 2.0E")
            .rig("rig_x0041_")
            .orientation(Orientation.FLAT)
            .test(TestMode.COMPRESSION_PERP)
            .compressionPerpPsi(1100.0)
            .proportionalLimitPsi(640.0)
            .compressionPerpHalfMmPsi(800.0)
            .exposure(Exposure.WEATHERED)
            .shearMethod(ShearMethod.BLOCK)
            .nailLoadLbf(200.0)
            .build();

    private static byte[] export(boolean xlsx) throws IOException {
        var bytes = new ByteArrayOutputStream();
        List<String> extras = List.of("adjusted_mor_psi", SpecimenWriter.VOID_REASON);
        try (var out = xlsx ? SpecimenWriter.xlsx(bytes, extras) : SpecimenWriter.csv(bytes, extras)) {
            out.write(SAWN, 6500.5, null);
            out.write(COMPOSITE, null, null);
            out.write(SAWN.toBuilder().specimenId("old").replaces(null).build(), null, "-wrong\u0001 board");
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExportReadsBackToTheSpecimensInForce(boolean xlsx) throws IOException {
        Result result = Result.of(export(xlsx), ReadOptions.DEFAULT);

        assertThat(result.clean()).containsExactly(SAWN, COMPOSITE);
        assertThat(result.notes()).contains("Left out as voided", "(old)");
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        assertThat(new String(export(false), StandardCharsets.UTF_8))
                .contains("\n'=1+1,'@Épicéa", ",'-7,\"'+A", ",''=kept,", ",-4,");
        assertThat(Workbooks.parts(export(true)).get("xl/worksheets/sheet1.xml"))
                .containsPattern("inlineStr\"><is><t[^>]*>=1\\+1<")
                .doesNotContain("<f>");
    }

    @Test
    void aLongWorkbookIsWrittenAsItGoes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = SpecimenWriter.xlsx(bytes, List.of())) {
            for (int i = 0; i < 3000; i++) {
                out.write(Specimen.builder("p" + i)
                        .test(TestMode.BENDING)
                        .morPsi(1000.0 + i)
                        .build());
            }
            assertThat(bytes.size()).isGreaterThan(10_000);
        }

        assertThat(Result.of(bytes.toByteArray()).mor()).hasSize(3000).endsWith(3999.0);
    }
}
