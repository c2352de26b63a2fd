package org.gradewatch.standards.d3957;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.Section.Point;
import org.gradewatch.standards.d245.Section.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogProfileTest {
    private static LogProfile polygon(double... xy) {
        return LogProfile.of(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    private static Rectangle rectangleOf(LogProfile profile) {
        return Objects.requireNonNull(profile.section().rectangle());
    }

    /** Half the side, h, solves h² + (h − ½)² = R². */
    @ParameterizedTest
    @ValueSource(doubles = {6, 8, 10, 12, 20})
    void aRoundLogHoldsTheSquareThatGeometryGives(double diameterIn) {
        double side = 0.5 + Math.sqrt(diameterIn * diameterIn / 2 - 0.25);
        Rectangle found = rectangleOf(LogProfile.round(diameterIn));
        assertThat(List.of(found.widthIn(), found.heightIn())).containsOnly(Math.floor(side * 16) / 16);
    }

    @Test
    void flatsLeaveNoAllowanceBeyondThem() {
        // 2√(25 − 2²) = 9.17 at half an inch inside the flats.
        Rectangle found = rectangleOf(LogProfile.round(10, 5));
        assertThat(List.of(found.widthIn(), found.heightIn())).containsExactly(9.125, 5.0);
    }

    @Test
    void aDShapedLogReachesIntoItsArc() {
        // The arc's centre is at 3, and √(25 − 2.5²) = 4.33.
        assertThat(rectangleOf(LogProfile.dShaped(8, 6, 10))).satisfies(found -> {
            assertThat(found.widthIn()).isEqualTo(7.3125);
            assertThat(found.heightIn()).isEqualTo(6);
        });
    }

    @Test
    void halfInchChamfersAndRabbetsCostNothingButLargerOnesDo() {
        assertThat(rectangleOf(polygon(0.5, 0, 5.5, 0, 5.5, 0.5, 6, 0.5, 6, 7.5, 5.5, 8, 0, 8, 0, 0.5)))
                .isEqualTo(new Rectangle(0, 0, 6, 8));
        Rectangle rabbeted = rectangleOf(polygon(0, 0, 5, 0, 5, 1, 6, 1, 6, 8, 0, 8));
        assertThat(rabbeted.widthIn() * rabbeted.heightIn()).isEqualTo(6 * 7);
    }

    @Test
    void aTongueAddsNothingAndAGrooveIsKeptOut() {
        Rectangle found = rectangleOf(polygon(
                0, 0, 2.5, 0, 2.5, 0.75, 3.5, 0.75, 3.5, 0, 6, 0, 6, 8, 3.5, 8, 3.5, 8.75, 2.5, 8.75, 2.5, 8, 0, 8));
        assertThat(found).isEqualTo(new Rectangle(0, 0.75, 6, 7.25));
    }

    @Test
    void facesMeetWhereTheDiagonalsReachTheSurface() {
        Section section = LogProfile.round(8).section();
        assertThat(section.faceBoundaries()).hasSize(4).allSatisfy(point -> {
            assertThat(Math.abs(point.xIn() - 4)).isCloseTo(Math.sqrt(8), within(0.01));
            assertThat(Math.abs(point.yIn() - 4)).isCloseTo(Math.sqrt(8), within(0.01));
        });
    }

    /** The JDK's own geometry judges the fit, and a plain search over quarter inches the size. */
    @Test
    void inRandomProfilesTheRectangleFitsAndNoCoarseOneIsLarger() {
        var random = new Random(3957);
        for (int trial = 0; trial < 5; trial++) {
            List<Point> points = IntStream.range(0, 11)
                    .mapToObj(i -> {
                        double radius = 2.5 + 1.5 * random.nextDouble();
                        return new Point(radius * Math.cos(i * Math.PI / 5.5), radius * Math.sin(i * Math.PI / 5.5));
                    })
                    .toList();
            var wood = new Path2D.Double();
            wood.moveTo(points.get(0).xIn(), points.get(0).yIn());
            points.forEach(point -> wood.lineTo(point.xIn(), point.yIn()));
            Rectangle found = rectangleOf(LogProfile.of(points));
            assertThat(fits(wood, found.leftIn(), found.bottomIn(), found.widthIn(), found.heightIn()))
                    .isTrue();
            assertThat((found.widthIn() + 1.0 / 16) * (found.heightIn() + 1.0 / 16))
                    .isGreaterThan(coarseArea(wood));
        }
    }

    private static double coarseArea(Path2D wood) {
        double best = 0;
        for (int i = 0; i < 12 * 12 * 12 * 12; i++) {
            double left = 1 + i % 12 * 0.25;
            double right = 1 + Math.floorDiv(i, 12) % 12 * 0.25;
            double below = 1 + Math.floorDiv(i, 144) % 12 * 0.25;
            double above = 1 + Math.floorDiv(i, 1728) * 0.25;
            if (fits(wood, -left, -below, left + right, below + above)) {
                best = Math.max(best, (left + right) * (below + above));
            }
        }
        return best;
    }

    private static boolean fits(Path2D wood, double left, double bottom, double width, double height) {
        double slack = 1e-4;
        return wood.contains(left + slack, bottom + 0.5 + slack, width - 2 * slack, height - 1 - 2 * slack)
                && wood.contains(left + 0.5 + slack, bottom + slack, width - 1 - 2 * slack, height - 2 * slack);
    }

    @Test
    void theAirInADeepChannelIsNotTakenForWood() {
        assertThat(rectangleOf(polygon(0, 0, 12, 0, 12, 8, 10, 8, 10, 2, 2, 2, 2, 8, 0, 8)))
                .isEqualTo(new Rectangle(0, 0, 12, 2));
    }

    /** Under the line x + y = 12, the allowance lets the sides add up to 12.5. */
    @Test
    void aTriangleHoldsTheSquareThatGeometryGives() {
        Rectangle found = rectangleOf(polygon(0, 0, 12, 0, 0, 12));

        assertThat(List.of(found.widthIn(), found.heightIn())).containsOnly(6.25);
    }

    @Test
    void slantingEdgesThatRunSideBySideDoNotMeet() {
        assertThat(polygon(0, 0, 8, 6, 8, 12, 0, 4).section().outline()).hasSize(4);
    }

    @Test
    void theFacesOfASquaredLogMeetAtItsCornersInOrder() {
        assertThat(polygon(0, 0, 6, 0, 6, 8, 0, 8).section().faceBoundaries())
                .containsExactly(new Point(0, 0), new Point(6, 0), new Point(6, 8), new Point(0, 8));
    }

    @Test
    void impossibleProfilesAreRefusedWithTheReason() {
        assertThatThrownBy(() -> polygon(0, 0, 6, 8, 6, 0, 0, 8))
                .hasMessageContaining("the edge from point 1 touches the edge from point 3");
        assertThatThrownBy(() -> polygon(0, 0, 6, 0, 0, 0)).hasMessageContaining("but has 2");
        assertThatThrownBy(() -> polygon(0, 0, 150, 0, 150, 200, 0, 200)).hasMessageContaining("but is 150");
        assertThatThrownBy(() -> polygon(0, 0, 6, 0, 6, 0.9, 0, 0.9).section()).hasMessageContaining("no rectangle");
        assertThatThrownBy(() -> LogProfile.round(8, 9)).hasMessageContaining("cannot be 9 in. high");
        assertThatThrownBy(() -> LogProfile.dShaped(3, 8, 8)).hasMessageContaining("the round side alone takes 4 in.");
    }
}
