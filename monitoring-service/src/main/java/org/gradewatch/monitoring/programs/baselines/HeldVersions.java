package org.gradewatch.monitoring.programs.baselines;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.gradewatch.events.Json;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.groups.ApprovedTables;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.d1990.stages.VersionId;

/** This service's copy of the published versions, and of the samples behind them. */
@Singleton
public class HeldVersions {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
    private static final Duration LOOK_EVERY = Duration.ofMillis(50);

    private final Sql sql;
    private final HeldSamples samples;
    private final ApprovedTables approved;
    private final Cache<VersionId, VersionPublished> parsed =
            Caffeine.newBuilder().maximumSize(500).build();

    HeldVersions(Sql sql, HeldSamples samples, ApprovedTables approved) {
        this.approved = approved;
        this.sql = sql;
        this.samples = samples;
    }

    public void hold(VersionPublished version) {
        sql.update(
                "insert into held_version values (?, ?, ?, ?::text[], ?::json) on conflict do nothing",
                version.study(),
                version.version(),
                version.publishedAt(),
                version.samples().stream().map(VersionPublished.Input::sample).toArray(String[]::new),
                Json.text(version));
    }

    public Publications of(String study) {
        return new Publications(sql.list(
                "select version, published_at from held_version where study = ? order by version",
                row -> new Publication(row.integer("version"), row.instant("published_at")),
                study));
    }

    /** The same for any study, from one query. */
    public Function<String, Publications> ofEveryStudy() {
        Map<String, List<Publication>> all = new HashMap<>();
        sql.forEach(
                "select study, version, published_at from held_version order by study, version",
                row -> all.computeIfAbsent(row.text("study"), study -> new ArrayList<>())
                        .add(new Publication(row.integer("version"), row.instant("published_at"))));
        return study -> new Publications(all.getOrDefault(study, List.of()));
    }

    /** Empty until the version has arrived, and every sample behind it exactly as it was published from. */
    public Optional<HeldVersion> find(VersionId id) {
        Optional<VersionPublished> published = event(id);
        if (published.isEmpty()) {
            return Optional.empty();
        }
        List<HeldSample> inputs = new ArrayList<>();
        for (VersionPublished.Input input : published.get().samples()) {
            Optional<HeldSample> held = samples.find(input.sample())
                    .filter(sample ->
                            sample.count() == input.count() && sample.digest().equals(input.digest()));
            if (held.isEmpty()) {
                return Optional.empty();
            }
            inputs.add(held.get());
        }
        return Optional.of(new HeldVersion(
                published.get(), inputs, approved.inForceFor(id.study()).orElse(null)));
    }

    /** Waits a few seconds at most for a version that was published a moment ago. Call it outside a transaction. */
    public void awaitBriefly(VersionId id) {
        long began = System.nanoTime();
        while (find(id).isEmpty() && System.nanoTime() - began < LONGEST_WAIT.toNanos()) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
    }

    /** For a version that a program has pinned, which it does only once the version is held. */
    public HeldVersion get(VersionId id) {
        return find(id).orElseThrow(() -> new IllegalStateException(id + " is pinned, but no longer held whole"));
    }

    /** The version as it was announced, whether or not its samples have arrived. */
    public Optional<VersionPublished> event(VersionId id) {
        return Optional.ofNullable(parsed.getIfPresent(id)).or(() -> {
            Optional<VersionPublished> stored = sql.first(
                    "select event from held_version where study = ? and version = ?",
                    row -> row.json("event", VersionPublished.class),
                    id.study(),
                    id.version());
            stored.ifPresent(event -> parsed.put(id, event));
            return stored;
        });
    }
}
