package org.gradewatch.monitoring.deletions;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.held.Dependents;
import org.gradewatch.platform.database.Sql;

/**
 * The programs and lines that use a thing. Pieces that were ever put to a program stay, even after a withdrawal, a
 * correction or a retirement, so that nobody can see a weak sample coming and delete it.
 */
@Singleton
class MonitoringDependents implements Dependents {
    private final Sql sql;

    MonitoringDependents(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<String> of(DeletionStep thing) {
        Stream<String> found = switch (thing.thing()) {
            case SAMPLE -> ofSamples(thing);
            case SERIES -> Stream.concat(ofSeries(thing), ofSamples(thing));
            case STUDY -> find("""
                    select 'the program ' || name as dependent from program
                    where retirement is null and ? in (study, state #>> '{plan,study}')
                    union select 'the species group ' || species_group from group_study where study = ?""", thing.name(), thing.name());
        };
        return found.distinct().sorted().toList();
    }

    private Stream<String> ofSamples(DeletionStep thing) {
        return find("""
                with wanted (pattern) as (values (?))
                select 'the program ' || program as dependent from judgement, unnest(inputs) sample, wanted
                  where sample ~ pattern
                union select 'the program ' || program from history, wanted
                  where entry ->> 'type' in ('sample_submitted', 'past_sample_added') and entry #>> '{details,sample}' ~ pattern
                union select 'the program ' || program
                  from history, json_array_elements_text(entry #> '{details,samples}') sample, wanted
                  where entry ->> 'type' = 'evaluation_submitted' and sample ~ pattern
                union select 'the production line ' || line from production_sample, wanted where sample ~ pattern""", thing.samplePattern());
    }

    private Stream<String> ofSeries(DeletionStep thing) {
        return find("""
                with wanted (series, has_pieces) as (values (?, ?))
                select 'the program ' || name as dependent from program join wanted using (series)
                  where retirement is null
                union select 'the program ' || program from history, wanted
                  where has_pieces and entry ->> 'type' = 'program_set_up' and entry #>> '{details,series}' = series
                union select 'the production line ' || line from production_series join wanted using (series)""", thing.name(), !thing.samples().isEmpty());
    }

    private Stream<String> find(String query, Object... arguments) {
        return sql.list(query, row -> row.text("dependent"), arguments).stream();
    }
}
