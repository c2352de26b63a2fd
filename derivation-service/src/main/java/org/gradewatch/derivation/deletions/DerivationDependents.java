package org.gradewatch.derivation.deletions;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.held.Dependents;
import org.gradewatch.platform.database.Sql;

/** The studies, products and published versions that name a sample. */
@Singleton
class DerivationDependents implements Dependents {
    private final Sql sql;

    DerivationDependents(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<String> of(DeletionStep thing) {
        return thing.thing() == DeletionStep.Thing.STUDY
                ? List.of()
                : sql.list("""
                with wanted (pattern) as (values (?))
                select 'the study ' || study as dependent from study_sample, wanted where sample ~ pattern
                union select 'version ' || version || ' of the study ' || study
                  from study_version_sample, wanted where sample ~ pattern
                union select 'the product ' || name
                  from product, json_array_elements_text(definition -> 'samples') sample, wanted where sample ~ pattern
                union select 'version ' || version || ' of the product ' || product
                  from product_version, unnest(samples) sample, wanted where sample ~ pattern
                order by 1""", row -> row.text("dependent"), thing.samplePattern());
    }
}
