package org.gradewatch.derivation.versions;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.derivation.studies.Archive;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;

/** Alerts once for each specimen that is voided, restored or corrected after a version was made. The version itself never changes. */
@Singleton
class VoidAlerts implements JobHandler {
    static final String KIND = "version-voids";

    private static final int MOST_IN_DETAILS = 100;

    private final Versions versions;
    private final Archive archive;
    private final Jobs jobs;
    private final Outbox outbox;
    private final Clock clock;

    record Details(int version, int voidedCount, List<Amendment> voided) {}

    VoidAlerts(Versions versions, Archive archive, Jobs jobs, Outbox outbox, Clock clock) {
        this.clock = clock;
        this.versions = versions;
        this.archive = archive;
        this.jobs = jobs;
        this.outbox = outbox;
    }

    void on(@Observes SampleChanged changed) {
        if (changed.change() == SampleChanged.Change.AMENDED) {
            versions.studiesUsing(changed.sample()).forEach(study -> jobs.request(KIND, study));
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String study) {
        for (Version version : versions.all(study)) {
            List<Amendment> news = new ArrayList<>();
            for (Amendment voided : version.voidedSince(archive.held(version.inputs()))) {
                if (versions.noteVoid(version, voided)) {
                    news.add(voided);
                }
            }
            if (!news.isEmpty()) {
                outbox.add(alert(version, news));
            }
        }
    }

    private AlertRaised alert(Version version, List<Amendment> voided) {
        Amendment first = voided.get(0);
        String name = "version " + version.number() + " of " + version.study();
        String others = voided.size() == 1 ? "" : " " + (voided.size() - 1) + " more changed.";
        return new AlertRaised(
                AlertRaised.idFor(
                        AlertType.INPUTS_VOIDED,
                        "version",
                        version.study(),
                        String.valueOf(version.number()),
                        first.sample(),
                        first.cause()),
                AlertType.INPUTS_VOIDED,
                null,
                version.study(),
                first.sample(),
                version.study() + ", version " + version.number(),
                first.voids()
                        ? "Published design values rest on a voided specimen"
                        : "Published design values leave out a specimen that counts",
                first.told() + others + " The values of " + name + " are unchanged.",
                "D1990 5.1.2",
                "Compare the study's draft, which has the pieces as they count now, with " + name
                        + ". If a value differs, publish a new version.",
                Json.tree(new Details(
                        version.number(), voided.size(), voided.subList(0, Math.min(voided.size(), MOST_IN_DETAILS)))),
                clock.instant());
    }
}
