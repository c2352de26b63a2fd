package org.gradewatch.monitoring.lines;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.gradewatch.events.Json;
import org.hibernate.annotations.ColumnTransformer;

/** A line as it is kept. Its product has a column of its own, which no two lines may share. */
@Entity
@Table(name = "production_line")
public class StoredLine {
    @Id
    String name;

    String product;

    @Column(name = "line")
    @ColumnTransformer(write = "cast(? as json)")
    String lineJson;

    Line line() {
        return Json.read(lineJson, Line.class);
    }
}
