package org.gradewatch.monitoring.lines.evaluations;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** A recorded evaluation, with the values that it left in force. */
@Entity
@Table(name = "production_evaluation")
public class StoredLineEvaluation {
    @EmbeddedId
    LineAndNumber id;

    int version;

    @Column(name = "values_after")
    @ColumnTransformer(write = "cast(? as json)")
    String valuesAfterJson;

    @Column(name = "evaluation")
    @ColumnTransformer(write = "cast(? as json)")
    String evaluationJson;

    @Embeddable
    public record LineAndNumber(String line, int number) {}
}
