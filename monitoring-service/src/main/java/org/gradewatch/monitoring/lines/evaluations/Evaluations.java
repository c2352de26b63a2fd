package org.gradewatch.monitoring.lines.evaluations;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.lines.evaluations.StoredLineEvaluation.LineAndNumber;
import org.gradewatch.monitoring.lines.lots.LotAmendments;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.d5456.ValueInForce;

/** The stored cumulative evaluations. */
@Singleton
public class Evaluations implements PanacheRepositoryBase<StoredLineEvaluation, LineAndNumber> {
    private final Sql sql;
    private final LotAmendments amendments;

    Evaluations(Sql sql, LotAmendments amendments) {
        this.sql = sql;
        this.amendments = amendments;
    }

    public int countOn(String line) {
        return (int) count("id.line", line);
    }

    public Optional<RecordedEvaluation> numbered(String line, int number) {
        return findByIdOptional(new LineAndNumber(line, number)).map(stored -> read(line, stored.evaluationJson));
    }

    void add(String line, RecordedEvaluation evaluation, List<ValueInForce> valuesAfter) {
        var stored = new StoredLineEvaluation();
        stored.id = new LineAndNumber(line, evaluation.number());
        stored.version = evaluation.version();
        stored.valuesAfterJson = Json.text(valuesAfter);
        stored.evaluationJson = Json.text(evaluation);
        persistAndFlush(stored);
    }

    Page<RecordedEvaluation> page(String line, ListQuery query) {
        return Listing.oldestFirst("select * from production_evaluation", "number")
                .where("line = ?", line)
                .searching("evaluation ->> 'recorded_by'", "evaluation ->> 'reason'")
                .sortable("number", "number")
                .page(sql, query, row -> row.text("evaluation"))
                .map(json -> read(line, json));
    }

    private RecordedEvaluation read(String line, String json) {
        RecordedEvaluation evaluation = Json.read(json, RecordedEvaluation.class);
        return evaluation.affectedSinceBy(amendments.since(line, evaluation));
    }
}
