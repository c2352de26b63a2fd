package org.gradewatch.derivation.studies;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.OpenSamplesGrew;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;

/** Derives a study again whenever its settings or its specimens have changed. */
@Singleton
class DraftJob implements JobHandler {
    static final String KIND = "draft";

    /** While specimens stream in, a large study is derived less often, so that deriving takes a bounded share of time. */
    private static final int PIECES_PER_SECOND_OF_REST = 20_000;

    private static final int LONGEST_REST_SECONDS = 30;

    private final Studies studies;
    private final Drafts drafts;
    private final Archive archive;
    private final Sql sql;
    private final Jobs jobs;
    private final Timer duration;

    DraftJob(Studies studies, Drafts drafts, Archive archive, Sql sql, Jobs jobs, MeterRegistry meters) {
        this.studies = studies;
        this.drafts = drafts;
        this.archive = archive;
        this.sql = sql;
        this.jobs = jobs;
        this.duration = Timer.builder("gradewatch.derivation.duration")
                .description("Time to load a study's specimens and derive its draft")
                .publishPercentileHistogram()
                .minimumExpectedValue(Duration.ofMillis(10))
                .maximumExpectedValue(Duration.ofMinutes(1))
                .register(meters);
    }

    void on(@Observes SampleChanged changed) {
        piecesOfFollowers(List.of(changed.sample())).forEach(study -> jobs.request(KIND, study.getKey()));
    }

    void on(@Observes OpenSamplesGrew grew) {
        for (Map.Entry<String, Integer> study : piecesOfFollowers(grew.samples())) {
            int seconds = Math.min(LONGEST_REST_SECONDS, 1 + study.getValue() / PIECES_PER_SECOND_OF_REST);
            jobs.requestWithin(KIND, study.getKey(), Duration.ofSeconds(seconds));
        }
    }

    private List<Map.Entry<String, Integer>> piecesOfFollowers(List<String> samples) {
        return sql.list("""
                select distinct study, coalesce(specimen_count, 0) as pieces
                from study_sample left join study_draft using (study) where sample = any(?)""", row -> Map.entry(row.text("study"), row.integer("pieces")), (Object)
                samples.toArray(String[]::new));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String study) {
        if (!studies.exists(study)) {
            return;
        }
        Snapshot now = studies.snapshot(study);
        if (drafts.find(study).filter(draft -> drafts.isCurrent(draft, now)).isPresent()
                || archive.refusal(now.held()).isPresent()) {
            return;
        }
        duration.record(() -> archive.with(now.inputs(), now.held(), pieces -> derive(study, now, pieces)));
    }

    private DerivationResult derive(String study, Snapshot now, CountedPieces pieces) {
        Derivation derivation = Derivation.of(pieces.used(), now.inputs().settings());
        DerivationResult result = InputChecks.addedTo(derivation.result(), now.inputs(), pieces);
        drafts.save(study, now, result, derivation.working(), new Plots(derivation.distributions()));
        return result;
    }
}
