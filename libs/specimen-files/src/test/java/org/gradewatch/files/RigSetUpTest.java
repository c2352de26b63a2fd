package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 2,100 lbf at the third points of 59.5 in. gives a 2x4 on edge 2100 × 59.5 / (1.5 × 3.5²) = 6,800 psi. */
class RigSetUpTest {
    private static final String RIG = "id,Width (in),Thickness (in),Span (in),Peak Load (lbf)";
    private static final String TRADE = "id,thickness_in,width_in,span_in,peak_load_lbf";
    private static final String THIRD_POINT = "set=loading=third_point";

    private static void assertStress(Result result, double psi) {
        assertThat(SpecimenAdjuster.unadjusted(result.only(), Property.MOR)).isCloseTo(psi, within(0.5));
    }

    @Test
    void theSpanShowsThatAThicknessIsTheDepth() {
        Result result = Result.of(RIG + "\na,1.5,3.5,59.5,2100", THIRD_POINT);

        assertStress(result, 6800);
        assertThat(result.only().widthIn()).isEqualTo(3.5);
        assertThat(result.report().warnings()).singleElement().asString().contains("exchanged");
    }

    /** Over 30 in.: 2100 × 30 / (1.5 × 3.5²) = 3,428.6 psi on edge, and 2100 × 30 / (3.5 × 1.5²) = 8,000 flat. */
    @Test
    void aSpanThatSuitsBothIsAskedAboutUnlessTheRigsStressTells() {
        String file = RIG + "\na,1.5,3.5,30,2100";

        assertThat(Result.of(file, THIRD_POINT).fault().message()).contains("depth", "flat", "--set orientation=");
        assertStress(Result.of(file, THIRD_POINT, "set=orientation=edge"), 3428.6);
        assertStress(Result.of(file, THIRD_POINT, "set=orientation=flat"), 8000);
        assertThat(Result.of(RIG + ",MOR (psi)\na,1.5,3.5,30,2100,3430\nb,1.5,3.5,30,2100,8000")
                        .clean())
                .map(Specimen::orientation)
                .containsExactly(null, Orientation.FLAT);
    }

    /** 2100 × 93.5 / (3.5 × 5.5²) = 1,854.5 psi. */
    @Test
    void theSizeShowsIt() {
        assertStress(Result.of(RIG + "\na,3.5,5.5,93.5,2100", THIRD_POINT, "set=size=4x6"), 1854.5);
        assertThat(Result.of("id,size,Width (in),Thickness (in),uts_psi\na,2x4,1.5,3.5,4000")
                        .only()
                        .widthIn())
                .isEqualTo(3.5);
    }

    @Test
    void aPieceThatLayFlatIsReadSo() {
        Result named = Result.of("id,Width (in),Depth (in),Span (in),Peak Load (lbf)\na,3.5,1.5,30,2100", THIRD_POINT);

        assertStress(named, 8000);
        assertThat(named.only().orientation()).isEqualTo(Orientation.FLAT);
        assertThat(Result.of(RIG + ",MOR (psi)\na,3.5,1.5,30,2100,8000", THIRD_POINT)
                        .only()
                        .orientation())
                .isEqualTo(Orientation.FLAT);
        assertThat(Result.of(RIG + "\na,3.5,1.5,30,2100", THIRD_POINT).report().warnings())
                .singleElement()
                .asString()
                .contains("short for a test on edge");
    }

    @Test
    void squarePiecesAndSmallCompositesStayAsGiven() {
        assertThat(Result.of(TRADE + "\na,3.52,3.48,59.5,5000", THIRD_POINT)
                        .only()
                        .thicknessIn())
                .isEqualTo(3.52);
        assertThat(Result.of(
                                TRADE + ",product,orientation\na,1.75,1,21,500,LVL,edge\nb,3.5,1.75,63,3000,LVL,edge",
                                THIRD_POINT)
                        .clean())
                .map(Specimen::widthIn)
                .containsExactly(1.0, 3.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mor_psi",
                "Flexure stress at Maximum Load (psi)",
                "Max_Stress Calc. at Entire Areas [psi]",
                "Bending stress (psi)",
                "Stress (psi)",
                "rigStressPsi",
                "σ max (psi)"
            })
    void aRigsOwnStressMustAgreeWithinTwoPercent(String header) {
        String file = TRADE + "," + header + "\na,1.5,3.5,59.5,2100,";

        assertStress(Result.of(file + "6930", THIRD_POINT), 6930);
        assertThat(Result.of(file + "6940", THIRD_POINT).fault().message())
                .contains("6,940 psi, disagrees", "6,800 psi");
        assertThat(Result.of(file + "6800", "set=loading=center_point").fault().message())
                .contains("if the loading were third_point");
    }

    @Test
    void soMustOneInTension() {
        assertThat(Result.of(
                                "id,thickness_in,width_in,peak_load_lbf,uts_psi\na,1.5,3.5,21000,4000\nb,1.5,3.5,21000,4400")
                        .fault()
                        .row())
                .isEqualTo(3);
    }

    @Test
    void otherStressesAreNotTakenForTheStrength() {
        Result atYield = Result.of(TRADE + ",Stress at Yield (psi)\na,1.5,3.5,59.5,2100,5000", THIRD_POINT);

        assertStress(atYield, 6800);
        assertThat(atYield.report().warnings()).singleElement().asString().contains("not checked against");
        assertThat(Result.of(TRADE + ",Compressive stress at Maximum Load (psi)\na,1.5,3.5,59.5,2100,400", THIRD_POINT)
                        .fault()
                        .message())
                .contains("If the piece was bent");
    }

    /** Loads 11.9 in. apart stand 23.8 in. from the supports: 3 × 2100 × 23.8 / (1.5 × 3.5²) = 8,160 psi. */
    @ParameterizedTest
    @CsvSource({
        "load_span_in,11.9",
        "Loading span (in),11.9",
        "Inner Span [mm],302.26",
        "Upper span (in),11.9",
        "Distance between load points (in),11.9",
        "Loading nose spacing (in),11.9",
        "Shear span (in),23.8"
    })
    void loadsAwayFromTheThirdPointsAreReadUnderRigsNames(String header, String cell) {
        String file = TRADE + "," + header + "\na,1.5,3.5,59.5,2100," + cell;

        assertStress(Result.of(file), 8160);
        assertStress(Result.of(header + ": " + cell + "\n" + TRADE + "\na,1.5,3.5,59.5,2100"), 8160);
        assertThat(Result.of(file, THIRD_POINT).fault().message())
                .contains("third_point, which disagrees", "four_point");
    }

    @Test
    void aLoadSpanAlsoShowsTheUsualLoadings() {
        assertThat(Result.of(TRADE + ",load_span_in\na,1.5,3.5,59.5,2100,19.8\nb,1.5,3.5,59.5,1400,0")
                        .clean())
                .map(Specimen::loading)
                .containsExactly(Loading.THIRD_POINT, Loading.CENTER_POINT);
    }

    @Test
    void aLoadSpanThatCannotBeUsedIsNotPassedOver() {
        String piece = "\na,1.5,3.5,59.5,2100";

        assertThat(Result.of(TRADE + ",load_span_in" + piece + ",59.5").fault().message())
                .contains("cannot stand");
        assertThat(Result.of(TRADE + piece, "set=loading=4-point").fault().field())
                .isEqualTo("load_span_in");
        assertThatThrownBy(() -> Result.of(TRADE + ",Inner span" + piece + ",12", THIRD_POINT))
                .hasMessageContaining("has no unit");
        assertThatThrownBy(() -> Result.of("Inner span: 12\n" + TRADE + piece, THIRD_POINT))
                .hasMessageContaining("--set load_span_in=");
        assertThat(Result.of(TRADE + ",Span 2 (in)" + piece + ",12", THIRD_POINT)
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Span 2");
    }

    @Test
    void theSameHoldsForJsonFromARig() {
        String piece = """
                {"id": "a", "thickness_in": 3.5, "width_in": 1.5, "span_in": 59.5, "peak_load_lbf": 2100,
                 "loading": "third_point"%s}""";

        assertStress(Result.of(piece.formatted("")), 6800);
        assertThat(Result.of(piece.formatted(", \"mor_psi\": 10200")).fault().message())
                .contains("disagrees by more than 2 %");
        assertThat(Result.of(piece.formatted(", \"innerSpanIn\": 12")).fault().field())
                .isEqualTo("loading");
    }

    @Test
    void aTableIsAskedForAllThatItLacksAtOnce() {
        assertThatThrownBy(() -> Result.of("id,Max load (kN),Span,test\na,9.3,1500,bending", ReadOptions.DEFAULT))
                .hasMessageContainingAll(
                        "\"Span\" has no unit",
                        "no species and no grade and no size and no thickness_in and no width_in and no loading");
    }

    @Test
    void andSoIsARow() {
        RejectedRow row = Result.of(
                        "{\"species\":\"Pine\",\"test\":\"bending\",\"peak_load_lbf\":2100,\"width_in\":3.5}",
                        ReadOptions.DEFAULT)
                .fault();

        assertThat(row.message())
                .contains(
                        "specimen_id is missing",
                        "grade and size are missing",
                        "thickness_in, span_in and loading are missing");
        assertThat(row.fields()).containsKeys("grade", "size", "thickness_in", "span_in", "loading");
    }
}
