package org.gradewatch.reports.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.api.years.DatedSample;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.api.years.YearFigures;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.SampleLevel;
import org.gradewatch.standards.specimens.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class YearsChartTest {
    private final Timeline timeline = new Timeline(
            "pine",
            1,
            List.of(Property.MOR, Property.MOE),
            List.of(level(null, 4000.0)),
            List.of(new Timeline.PublishedLevel(Property.MOR, 3150)),
            List.of(
                    sample("y1996", 1996, true, false, 4100.0), sample("y2010", 2010, true, true, 3400.0),
                    sample("few", 2015, true, false, null), sample("now", 2025, false, false, 3900.0)));

    @Test
    void pastAndLiveSamplesStandAtTheirDatesWithIntervalsInTheReadersUnit() {
        YearsChart chart = YearsChart.of(timeline, null).get(0);
        Document svg = Jsoup.parse(chart.svg(StressUnit.MPA, 330, 300).orElseThrow());

        assertThat(svg.select("text").eachText())
                .contains(
                        "1990",
                        "2030",
                        "Baseline",
                        "Published",
                        "Past",
                        "Past, low",
                        "Live",
                        "Adjusted MOR (MPa)",
                        "22",
                        "28");
        assertThat(svg.select("polyline[stroke-width=1.2]")).as("intervals").hasSize(3);
        // The last three marks are the samples, after those of the legend: 14 years, then 15.
        List<Double> x = svg.select("circle").stream()
                .skip(3)
                .map(mark -> Double.valueOf(mark.attr("cx")))
                .toList();
        assertThat((x.get(1) - x.get(0)) / (x.get(2) - x.get(1))).isCloseTo(14 / 15.0, within(0.01));
        assertThat(chart.caption()).contains("5th percentile", "version 1 of pine", "Not plotted", ": few.");
    }

    @Test
    void whatIsMissingIsSaid() {
        YearsChart moe = YearsChart.of(timeline, null).get(1);
        YearsChart north = YearsChart.of(timeline, "North").get(0);

        assertThat(moe.svg(StressUnit.PSI, 330, 300)).isEmpty();
        assertThat(moe.caption()).isEqualTo("No sample has measured MOE.");
        assertThat(north.caption()).contains("in the region North", "The baseline gives no such figure");
        assertThat(north.svg(StressUnit.PSI, 330, 300).orElseThrow()).doesNotContain("Baseline", "low");
    }

    private static DatedSample sample(String name, int year, boolean past, boolean low, Double psi) {
        var result = new YearFigures.BriefResult(Property.MOR, 360, 0.0, 0.5, low);
        return new DatedSample(
                name,
                LocalDate.of(year, 6, 1),
                past,
                false,
                new YearFigures(
                        "pine", 1, true, List.of(result), List.of(level(null, psi), level("North", psi)), null));
    }

    private static SampleLevel level(String region, Double psi) {
        return psi == null
                ? new SampleLevel(Property.MOR, region, 10, null, null, null)
                : new SampleLevel(Property.MOR, region, 360, psi, psi - 100, psi + 100);
    }
}
