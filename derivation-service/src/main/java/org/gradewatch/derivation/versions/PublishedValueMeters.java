package org.gradewatch.derivation.versions;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.platform.Worker;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.Service;

/** Gauges of the dry values in each study's latest version. They are read from the database, so replicas agree. */
@Singleton
class PublishedValueMeters {
    private static final List<AllowableProperty> SHOWN =
            List.of(AllowableProperty.FB, AllowableProperty.FT, AllowableProperty.FC, AllowableProperty.E);

    private final Versions versions;
    private final MultiGauge gauge;
    private final Worker worker = new Worker("Published value meters", Duration.ofSeconds(15), this::refresh);
    private long versionsSeen;

    PublishedValueMeters(Versions versions, MeterRegistry meters) {
        this.versions = versions;
        this.gauge = MultiGauge.builder("gradewatch.design.value.psi")
                .description("A dry design value in the latest version of a study")
                .register(meters);
    }

    void start(@Observes StartupEvent startup) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        worker.stop();
    }

    void refreshSoon() {
        worker.wake();
    }

    private boolean refresh() {
        long count = versions.published();
        if (count != versionsSeen) {
            List<MultiGauge.Row<?>> rows = new ArrayList<>();
            for (Version version : versions.latestOfEachStudy()) {
                versions.result(version).designValues().stream()
                        .filter(row -> row.service() == Service.DRY)
                        .forEach(row -> addRows(rows, version.study(), row));
            }
            gauge.register(rows, true);
            versionsSeen = count;
        }
        return false;
    }

    private static void addRows(List<MultiGauge.Row<?>> rows, String study, DesignValue values) {
        for (AllowableProperty property : SHOWN) {
            Integer psi = values.value(property);
            if (psi != null) {
                Tags tags = Tags.of(
                        "study",
                        study,
                        "grade",
                        values.grade().name(),
                        "size",
                        values.size().toString(),
                        "property",
                        property.key());
                rows.add(MultiGauge.Row.of(tags, psi));
            }
        }
    }
}
