package org.gradewatch.system.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class MetricsIT {
    private static final String PROGRAM = Unique.name("metered");
    private static final String LINE = Unique.name("metered-lvl");

    private final RunningSystem system = RunningSystem.shared();

    @BeforeAll
    static void weakenSomeWood() {
        var engineer = RunningSystem.shared().engineer();
        WatchedSeries watched = WatchedSeries.setUp(engineer, PROGRAM);
        engineer.post(watched.intake(), WatchedSeries.weak(2)).expect(200);
        LvlPlant.running(engineer, LINE).produce(1, 0.5);
    }

    @Test
    void everyMetricAndLabelThatARuleOrAPanelQueriesIsExported() {
        List<String> queries = Stream.concat(
                        MonitoringFiles.ruleQueries().stream(), MonitoringFiles.panelQueries().stream())
                .toList();
        assertThat(queries).hasSizeGreaterThan(40);

        Waiting.untilAsserted(() ->
                assertThat(queries).flatMap(Scrape.of(system)::missingFrom).isEmpty());
    }

    @Test
    void aMisspeltMetricLabelOrValueWouldBeNoticed() {
        assertThat(List.of(
                        "sum(rate(gradewatch_specimen_total[5m]))",
                        "gradewatch_specimens_total{outcome=\"refused\"} > 0",
                        "sum by (outcomes) (gradewatch_specimens_total)",
                        "sum by (outcome) (rate(gradewatch_specimens_total[5m]))"))
                .flatMap(Scrape.of(system)::missingFrom)
                .containsExactly(
                        "gradewatch_specimen_total",
                        "gradewatch_specimens_total{outcome=\"refused\"}",
                        "gradewatch_specimens_total");
    }

    @Test
    void theManualListsTheMetricsThatAreExported() throws IOException {
        List<String> listed = Pattern.compile("`(gradewatch_\\w+)`")
                .matcher(Files.readString(Checkout.root().resolve("docs/metrics.md")))
                .results()
                .map(name -> name.group(1))
                .toList();

        Waiting.untilAsserted(() -> assertThat(Scrape.of(system).series().stream()
                        .map(series -> series.name().replaceFirst("_seconds_(count|sum|max|bucket)$", "_seconds"))
                        .filter(name -> name.startsWith("gradewatch_"))
                        .distinct())
                .hasSameElementsAs(listed));
    }

    @Test
    void theGaugesTellOfTheWeakWood() {
        String program = "{program=\"" + PROGRAM + "\"}";
        Waiting.untilAsserted(() -> {
            Scrape now = Scrape.of(system);
            assertThat(now.values("gradewatch_program_stage" + program)).containsExactly(1.5);
            assertThat(now.values("gradewatch_program_p_value" + program))
                    .singleElement()
                    .matches(p -> p < 0.001);
            assertThat(now.values("gradewatch_program_days_until_due" + program))
                    .singleElement()
                    .matches(days -> Math.abs(days - 5 * 365.25) < 3);
            assertThat(now.values("gradewatch_line_lots_held{line=\"" + LINE + "\"}"))
                    .containsExactly(1.0);
            assertThat(now.values("gradewatch_line_design_value_psi{line=\"" + LINE + "\", property=\"mor_edge\"}"))
                    .containsExactly(LvlPlant.CLAIMED_FB_PSI);
        });
    }

    @Test
    void theConsumerLagRisesWhileAServiceIsStuck() throws SQLException {
        String lag = "gradewatch_inbox_events{service=\"monitoring\"}";
        Waiting.untilAsserted(() -> assertThat(Scrape.of(system).values(lag)).containsExactly(0.0));
        try (Connection database = system.connect(StackService.MONITORING);
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            statement.execute("lock table applied_event");
            system.engineer()
                    .post("/samples/" + Unique.name("waiting") + "/specimens", WatchedSeries.strong(3))
                    .expect(200);

            Waiting.untilAsserted(() ->
                    assertThat(Scrape.of(system).values(lag)).singleElement().matches(events -> events >= 1));
        }
        Waiting.untilAsserted(() -> assertThat(Scrape.of(system).values(lag)).containsExactly(0.0));
    }

    @Test
    void aRealPrometheusFillsEveryPanelAndFiresForTheWeakWood(@TempDir Path folder) throws IOException {
        try (var prometheus = new Prometheus(system, folder)) {
            MonitoringFiles.panelQueries().forEach(prometheus::await);

            assertThat(prometheus
                            .await("ALERTS{alertstate=\"firing\", program=\"" + PROGRAM + "\"}")
                            .findValuesAsText("alertname"))
                    .containsExactly("GradewatchActionLevelReached");
            assertThat(prometheus
                            .await("ALERTS{alertstate=\"firing\", line=\"" + LINE + "\"}")
                            .findValuesAsText("alertname"))
                    .containsExactly("GradewatchLotsHeld");
        }
    }
}
