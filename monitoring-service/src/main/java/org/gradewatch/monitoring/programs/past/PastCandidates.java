package org.gradewatch.monitoring.programs.past;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.years.PastCandidate;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.years.PieceDates;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.d1990.stages.VersionId;

/** The samples that could be added to a program's past, with the dates that their pieces give. */
@Singleton
class PastCandidates {

    private final Sql sql;
    private final HeldSamples samples;
    private final PieceDates pieceDates;
    private final Clock clock;

    PastCandidates(Sql sql, HeldSamples samples, PieceDates pieceDates, Clock clock) {
        this.sql = sql;
        this.samples = samples;
        this.pieceDates = pieceDates;
        this.clock = clock;
    }

    /** By name. A series' open sample is left out, as it is still filling. */
    Page<PastCandidate> list(Program program, ListQuery query) {
        VersionId pinned = Objects.requireNonNullElse(program.state().pinned(), new VersionId(program.study(), 1));
        LocalDate today = Stages.dayOf(clock.instant());
        return Listing.byName("""
                        select name from held_sample
                        where count > 0 and (series is null or (closing is not null and not (series = ? and place >= ?)))
                          and name not in (
                            select sample from judged_sample where program = ?
                            union select sample from past_sample where program = ?
                            union select sample from hidden_sample
                            union select sample from queued_sample where program = ?
                            union select unnest(samples) from held_version where study = ? and version = ?)""", "name")
                .given(
                        Objects.requireNonNullElse(program.definition().series(), ""),
                        program.definition().startingPlace(),
                        program.name(),
                        program.name(),
                        program.name(),
                        pinned.study(),
                        pinned.version())
                .page(sql, query, row -> row.text("name"))
                .map(name -> {
                    HeldSample sample = samples.find(name).orElseThrow();
                    PieceDates.InCell own = pieceDates.of(program, sample);
                    return new PastCandidate(
                            name,
                            sample.closing() != null,
                            own.pieces(),
                            own.dates(),
                            own.dates() != null && own.dates().areOldOn(today));
                });
    }
}
