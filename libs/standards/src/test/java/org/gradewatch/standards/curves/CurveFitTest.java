package org.gradewatch.standards.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;

/** Simulated curves. By hand, 100, 210, 290 and 400 at unit steps give Sxy = 490, Sxx = 5 and Syy = 48,200. */
class CurveFitTest {
    private static CurveFit fit(double... loads) {
        return CurveFit.of(IntStream.range(0, loads.length)
                .mapToObj(i -> new LoadPoint(loads[i], (double) i))
                .toList());
    }

    private static List<String> failed(CurveFit fit) {
        return fit.diagnostics().stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::name)
                .toList();
    }

    @Test
    void theSlopeComesFromTheRisingBandInEitherSign() {
        CurveFit fit = fit(0, 100, 210, 290, 400, 600, 1000, 300, 200);
        assertThat(fit.peakLoadLbf()).isEqualTo(1000);
        assertThat(fit.loadSlopeLbfPerIn()).isEqualTo(98);
        assertThat(fit.determination()).isCloseTo(0.996266, within(1e-6));
        assertThat(failed(fit)).isEmpty();
        assertThat(fit(0, -100, -210, -290, -400, -600, -1000, -300, -200)).isEqualTo(fit);
    }

    @Test
    void anEarlierCycleIsLeftOutAndFlagged() {
        CurveFit fit = fit(0, 300, 600, 300, 0, 100, 210, 290, 400, 600, 1000, 300);
        assertThat(fit.loadSlopeLbfPerIn()).isEqualTo(98);
        assertThat(failed(fit)).containsExactly("one_loading");
    }

    @Test
    void aCurveThatEndsRisingOrInASpikeIsFlagged() {
        assertThat(failed(fit(0, 100, 210, 290, 400, 600, 1000, 995))).containsExactly("peak_reached");
        assertThat(failed(fit(0, 100, 210, 290, 400, 1000, 410))).containsExactly("peak_reached");
    }

    @Test
    void aBentOrNarrowBandIsFlaggedAndTwoPointsGiveNoSlope() {
        assertThat(failed(fit(0, 100, 110, 120, 400, 600, 1000, 0))).containsExactly("slope_fit");
        assertThat(failed(fit(360, 380, 400, 600, 1000, 0))).containsExactly("slope_fit");
        CurveFit sparse = fit(0, 200, 400, 600, 1000, 0);
        assertThat(sparse.loadSlopeLbfPerIn()).isNull();
        assertThat(failed(sparse)).containsExactly("slope_fit");
    }

    @Test
    void noLoadIsRefused() {
        assertThatThrownBy(() -> fit(0, 0, 0)).hasMessageContaining("no load");
    }
}
