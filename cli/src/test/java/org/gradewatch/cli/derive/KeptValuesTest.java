package org.gradewatch.cli.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values kept lower than derived, on simulated pieces. */
class KeptValuesTest {
    private static final NominalSize NARROW = new NominalSize(2, 4);
    private static final NominalSize WIDE = new NominalSize(2, 8);
    private static final List<Specimen> PIECES =
            Simulation.seeded(1).matrix(List.of(Grade.SS, Grade.NO_2), List.of(NARROW, WIDE), 120);
    private static final DerivationResult DERIVED = Derivation.derive(PIECES, DerivationSettings.DEFAULTS);

    @Test
    void aKeptValueTakesItsDependentsDownAndShowsItsReason() {
        Derivation kept = keeping(
                new KeptValue(Grade.NO_2, NARROW, AllowableProperty.FB, 610.0, "As approved"),
                new KeptValue(Grade.NO_2, null, AllowableProperty.E, 1e6, "Young stands"));

        DesignValue dry = row(kept.result(), Grade.NO_2, NARROW, Service.DRY);
        // Down to Table 3's 25 psi; 12.9 adds 15 %; Emin is 1,000,000 (1 - 1.645 × 0.25) 1.03 / 1.66.
        assertThat(dry)
                .extracting(DesignValue::fbPsi, DesignValue::fbRepetitivePsi, DesignValue::ePsi, DesignValue::eminPsi)
                .containsExactly(600, 690, 1_000_000, 370_000);
        assertThat(row(kept.result(), Grade.NO_2, WIDE, Service.WET))
                .extracting(DesignValue::fbFlatwisePsi, DesignValue::ePsi)
                .containsExactly(600, 900_000);
        assertThat(row(kept.result(), Grade.NO_2, WIDE, Service.DRY).fbPsi())
                .isEqualTo(row(DERIVED, Grade.NO_2, WIDE, Service.DRY).fbPsi());
        assertThat(row(kept.result(), Grade.SS, NARROW, Service.DRY))
                .isEqualTo(row(DERIVED, Grade.SS, NARROW, Service.DRY));
        assertThat(kept.working().of("No.2/2x4/dry/fb").items().stream().flatMap(value -> value.steps().stream()))
                .anyMatch(step -> "As approved".equals(step.inputs().get("reason")));
        assertThat(check(kept.result(), "kept_values").blocks()).isFalse();
    }

    @Test
    void noKeptFigureRaisesAnyValueEvenWhereTable1SparesLowOnes() {
        // The dry Fb of 1,200 to 1,300 psi in these rows has a wet one under 1,150, which Table 1 would leave
        // unreduced.
        List<Specimen> pieces = Simulation.seeded(1).specimens(120);
        List<NominalSize> sizes = Stream.of(4, 6, 8, 10, 12)
                .map(width -> new NominalSize(2, width))
                .toList();
        DerivationSettings settings = DerivationSettings.builder().sizes(sizes).build();
        DerivationResult derived = Derivation.derive(pieces, settings);
        assertThat(derived.designValues())
                .anyMatch(row -> row.service() == Service.DRY
                        && row.fbPsi() != null
                        && row.fbPsi() > 1150
                        && row.fbPsi() <= 1300);

        for (double psi : List.of(700.0, 1150.0, 5000.0)) {
            var kept = new KeptValue(Grade.NO_2, null, AllowableProperty.FB, psi, "Caution");
            DerivationResult result = Derivation.derive(
                    pieces, settings.toBuilder().keptValues(List.of(kept)).build());
            for (DesignValue before : derived.designValues()) {
                DesignValue after = row(result, before.grade(), before.size(), before.service());
                Stream.of(AllowableProperty.values())
                        .filter(property -> before.value(property) != null)
                        .forEach(property ->
                                assertThat(after.value(property)).isLessThanOrEqualTo(before.value(property)));
            }
        }
    }

    @Test
    void aFigureAboveTheDerivedOneOrForNoValueFailsADiagnostic() {
        DerivationResult result = keeping(
                        new KeptValue(Grade.NO_2, NARROW, AllowableProperty.FB, 5000.0, "Hope"),
                        new KeptValue(Grade.NO_2, new NominalSize(2, 12), AllowableProperty.FB, 500.0, "Typo"))
                .result();

        assertThat(result.designValues()).isEqualTo(DERIVED.designValues());
        assertThat(check(result, "kept_values").blocks()).isTrue();
        assertThat(check(result, "kept_values").message())
                .contains("above the derived", "Fb of No.2 2x12 is to be kept lower, but no such value");
        assertThatThrownBy(() -> new KeptValue(Grade.NO_2, null, AllowableProperty.FB, 900.0, " "))
                .hasMessageContaining("say why");
    }

    @Test
    void no1TakesTheValuesOfNo2AsTheyAreKept() {
        var kept = new KeptValue(Grade.NO_2, WIDE, AllowableProperty.FT, 300.0, "Caution");
        DerivationResult result = Derivation.derive(
                PIECES,
                DerivationSettings.builder()
                        .no1EqualsNo2(true)
                        .keptValues(List.of(kept))
                        .build());

        assertThat(row(DERIVED, Grade.NO_1, NARROW, Service.DRY).ePsi())
                .isGreaterThan(row(DERIVED, Grade.NO_2, NARROW, Service.DRY).ePsi());
        for (NominalSize size : List.of(NARROW, WIDE)) {
            assertThat(row(result, Grade.NO_1, size, Service.DRY))
                    .usingRecursiveComparison()
                    .ignoringFields("grade")
                    .isEqualTo(row(result, Grade.NO_2, size, Service.DRY));
        }
        assertThat(row(result, Grade.NO_1, WIDE, Service.WET).ftPsi()).isEqualTo(300);
        DerivationResult alone = Derivation.derive(
                Simulation.seeded(1).specimens(60),
                DerivationSettings.builder().no1EqualsNo2(true).build());
        assertThat(check(alone, "no1_equals_no2").blocks()).isTrue();
    }

    @Test
    void settingsThatUseNeitherKeepTheirJsonAndSoTheirDigest() {
        DerivationSettings unused = DerivationSettings.builder()
                .keptValues(List.of())
                .no1EqualsNo2(false)
                .build();

        assertThat(Json.text(unused))
                .isEqualTo(Json.text(DerivationSettings.DEFAULTS))
                .doesNotContain("kept", "no1");
    }

    @Test
    void deriveTakesBothAndItsReportGivesTheReason(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("pieces.csv");
        Path report = folder.resolve("report.html");
        run(0, "simulate", "--grades", "SS,No.2", "--pieces", "60", "--out", file);

        JsonNode result = Json.read(
                run(
                        0,
                        "derive",
                        file,
                        "--keep",
                        "No.2/2x4/fb=600:Approved <then>: 2013",
                        "--no1-equals-no2",
                        "--report",
                        report,
                        "--format",
                        "json"),
                JsonNode.class);

        assertThat(result.path("design_values")
                        .valueStream()
                        .filter(row -> row.path("grade").asText().matches("No.[12]"))
                        .map(row -> row.path("fb_psi").asInt()))
                .containsExactly(600, 600, 600, 600);
        assertThat(Files.readString(report)).contains("Approved &lt;then&gt;: 2013", "No.1 is set equal to No.2");
        assertThat(run(2, "derive", file, "--keep", "No.2/2x4/fb=600")).contains("No.2/2x4/fb=1000:REASON");
    }

    private static Derivation keeping(KeptValue... kept) {
        return Derivation.of(
                PIECES, DerivationSettings.builder().keptValues(List.of(kept)).build());
    }

    private static DesignValue row(DerivationResult result, Grade grade, NominalSize size, Service service) {
        return result.designValue(grade, size, service).orElseThrow();
    }

    private static Diagnostic check(DerivationResult result, String name) {
        return result.diagnostics().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What it prints, or its error. */
    private static String run(int exitCode, Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        assertThat(Gradewatch.run(
                        new PrintWriter(out, true),
                        new PrintWriter(err, true),
                        Stream.of(arguments).map(Object::toString).toArray(String[]::new)))
                .as(err::toString)
                .isEqualTo(exitCode);
        return (exitCode == 0 ? out : err).toString();
    }
}
