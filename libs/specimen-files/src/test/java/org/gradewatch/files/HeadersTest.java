package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MOR (psi)                    | mor_psi
            morPsi                       | mor_psi
            MOR, ksi                     | mor_ksi
            Modulus of Rupture in MPa    | mor_mpa
            Bending strength (N/mm²)     | mor_mpa
            MOE [GPa]                    | moe_gpa
            MOE (10^6 psi)               | moe_mpsi
            MOE (×10⁶ psi)               | moe_mpsi
            MOE (psi x 10^6)             | moe_mpsi
            MOE (10³ psi)                | moe_ksi
            MC %                         | moisture_pct
            % MC                         | moisture_pct
            Temp (°F)                    | temperature_f
            Temp ℃                       | temperature_c
            Width (in.)                  | width_in
            Width (")                    | width_in
            Span (ft)                    | span_ft
            Max. Load (kN)               | peak_load_kn
            load_slope_n_per_mm          | load_slope_n_per_mm
            Load slope (lbf/in)          | load_slope_lbf_per_in
            Piece #                      | specimen_id
            Nominal Size                 | size
            Grade (visual)               | grade
            """)
    void knowsHeadersAsTyped(String header, String field) {
        assertThat(HeaderNames.recognise(header).key()).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource({"adjusted_mor_psi", "Edyn", "VibeE", "knotratio", "density", "Length (in)", "Mean MOR", "Morning"})
    void leavesOtherHeadersUnread(String header) {
        assertThat(HeaderNames.recognise(header)).isNull();
    }

    @Test
    void everyComponentOfASpecimenIsAFieldUnderItsOwnName() {
        List<String> components = Arrays.stream(Specimen.class.getRecordComponents())
                .map(component ->
                        component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
                .toList();

        assertThat(Field.ALL.subList(0, Field.STRENGTH.ordinal()))
                .map(Field::key)
                .containsExactlyInAnyOrderElementsOf(components);
    }

    /** NIST SP 811, B.8: 1 psi = 6,894.757 Pa and 1 lbf = 4.448222 N. */
    @Test
    void convertsSiColumns() {
        Specimen piece = Result.of(
                        "id,mor_mpa,moe_gpa,temperature_c,width_mm,span_m\na,68.94757,6.894757,20,88.9,1.524")
                .only();

        assertThat(piece.morPsi()).isCloseTo(10_000, within(0.01));
        assertThat(piece.moePsi()).isCloseTo(1e6, within(1.0));
        assertThat(List.of(piece.temperatureF(), piece.widthIn(), piece.spanIn()))
                .containsExactly(68.0, 3.5, 60.0);
        assertThat(Result.of("id,uts_psi,peak_load_kn\na,2000,-44.48222").only().peakLoadLbf())
                .isCloseTo(10_000, within(0.01));
    }

    /** NIST SP 811, B.8: 1 kgf = 9.80665 N, so 1 kgf/cm² = 14.22334 psi and 1 kgf = 2.204623 lbf. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MOE (kgf/cm²)       | 100000 | 1422334
            MOE kg/cm2          | 100000 | 1422334
            MOE [kp/mm^2]       | 1000   | 1422334
            MOE (10³ kgf/cm²)   | 100    | 1422334
            MOE (daN/cm2)       | 100000 | 1450377
            MOE (daN/mm2)       | 1000   | 1450377
            MOE (N/cm2)         | 1e6    | 1450377
            MOE (Pa)            | 1e10   | 1450377
            Max load (kgf)      | 1000   | 2204.623
            Max load (kg)       | 1000   | 2204.623
            Max load (gf)       | 1e6    | 2204.623
            Max load (tf)       | 1      | 2204.623
            Max load (daN)      | 1000   | 2248.089
            Load slope (kgf/mm) | 100    | 5599.741
            Load slope (kgf/cm) | 1000   | 5599.741
            Load slope (daN/mm) | 100    | 5710.147
            """)
    void convertsKilogramForceAndItsKin(String header, double value, double held) {
        assertThat(HeaderNames.recognise(header).unit().toHeld(value)).isCloseTo(held, within(held * 1e-6));
    }

    @Test
    void asksForTheUnitOfAStress() {
        String file = "id,MOR\na,7450";

        assertThatThrownBy(() -> Result.of(file)).hasMessageContainingAll("has no unit", "--map \"MOR=mor_psi\"");
        assertThat(Result.of(file, "map=MOR=mor_psi").mor()).containsExactly(7450.0);
        assertThat(Result.of("id,MOR\na,7.45 ksi").mor()).containsExactly(7450.0);
    }

    @Test
    void asksAboutAUnitThatIsUnknownOrContradicted() {
        assertThatThrownBy(() -> Result.of("id,mor_psi,MOE (tons)\na,7450,900")).hasMessageContaining("\"tons\"");
        assertThatThrownBy(() -> Result.of("id,mor_psi\n,MPa\na,120")).hasMessageContaining("\"MPa\"");
    }

    @Test
    void aMappedColumnKeepsTheUnitOfItsNameOrOfTheUnitsRow() {
        assertThat(Result.of("id,fm (ksi)\na,7.45", "map=fm (ksi)=mor").mor()).containsExactly(7450.0);
        assertThat(Result.of("id, fm\nunits,ksi\na,7.45 ", "map=FM=mor").mor()).containsExactly(7450.0);
        assertThatThrownBy(() -> Result.of("id,fm\na,7.45", "map=fm=mor")).hasMessageContaining("has no unit");
    }

    @Test
    void aMistypedMappingIsRefusedWithTheColumns() {
        assertThatThrownBy(() -> Result.of("id,mor_psi,Estat\na,7450,1500000", "map=Estt=moe_psi"))
                .hasMessageContainingAll("no column \"Estt\"", "\"Estat\"");
        assertThatThrownBy(() -> Result.options("map=Estat=stiff")).hasMessageContainingAll("not a field", "moe_psi");
    }

    @Test
    void saysWhichColumnsWereUsedAsWhat() {
        Result result = Result.of("Board,Peak_load,Area,UTS_psi,MC\n4,-16500,8.25,2000,10.2");

        assertThat(result.report().columns())
                .extracting(ColumnUse::column, ColumnUse::field)
                .containsExactly(
                        tuple("Board", "specimen_id"),
                        tuple("Peak_load", null),
                        tuple("Area", null),
                        tuple("UTS_psi", "uts_psi"),
                        tuple("MC", "moisture_pct"));
        assertThat(result.report().columns().get(1).note()).contains("no unit");
    }

    @Test
    void twoColumnsForOneFieldMustAgree() {
        Result result = Result.of("id,mor_mpa,mor_psi\na,51.4,7450\nb,51.4,7950\nc,,6000");

        assertThat(result.rows()).map(row -> row.specimen().morPsi()).containsExactly(7450.0, 6000.0);
        assertThat(result.fault().message()).contains("\"51.4\" disagrees with \"7950\"");
    }

    @Test
    void aWidthBesideADepthIsTheThickness() {
        Specimen piece =
                Result.of("id,Width (in),Depth (in),mor_psi\na,1.5,3.5,7450").only();

        assertThat(List.of(piece.thicknessIn(), piece.widthIn())).containsExactly(1.5, 3.5);
    }

    @Test
    void aPlainStrengthFollowsTheTest() {
        String file = "id,Strength (psi)\na,4000";

        assertThatThrownBy(() -> Result.of(file)).hasMessageContaining("--set test=");
        assertThat(Result.of(file, "set=test=tension").only().utsPsi()).isEqualTo(4000);
    }

    @Test
    void aSetValueFillsBlanksAndNeverOverrulesARow() {
        Result result = Result.of("id,grade,mor_psi\na,,7000\nb,#2,7100\nc,SS,9000", "set=grade=No.2");

        assertThat(result.rows()).map(row -> row.specimen().grade()).containsExactly(Grade.NO_2, Grade.NO_2);
        assertThat(result.fault().message()).contains("--set grade=No.2");
        assertThatThrownBy(() -> Result.of("id,moe_psi\na,1500000", "set=mor_psi=7000"))
                .hasMessageContaining("one piece");
    }

    @Test
    void aDefaultGivesWayToTheRow() {
        ReadOptions series = ReadOptions.DEFAULT
                .withDefault("species", "Pine")
                .withDefault("grade", "No.2")
                .withDefault("size", "2x4");

        assertThat(Result.of("id,size,mor_psi\na,,7000\nb,2x6,7100", series).clean())
                .map(piece -> piece.cell().orElseThrow().toString())
                .containsExactly("Pine No.2 2x4", "Pine No.2 2x6");
    }

    @Test
    void aTableWithoutItsCellIsAskedAboutOnce() {
        assertThatThrownBy(() -> Result.of("id,species,mor_psi\na,Pine,7000", ReadOptions.DEFAULT))
                .hasMessageContaining("--set grade=VALUE --set size=VALUE");
    }

    @Test
    void aPreviewShowsTheColumnsOfAFileThatCannotBeReadYet() {
        FilePreview preview = SpecimenReader.preview("Piece #;fm\na;51,4\n".getBytes(), ReadOptions.DEFAULT);

        assertThat(preview.option()).isEqualTo("map");
        assertThat(preview.report().columns().get(1)).isEqualTo(new ColumnUse("fm", null, null, List.of("51,4")));
    }
}
