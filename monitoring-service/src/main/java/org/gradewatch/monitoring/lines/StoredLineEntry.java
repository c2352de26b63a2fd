package org.gradewatch.monitoring.lines;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of a line's history. */
@Entity
@Table(name = "production_history")
public class StoredLineEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable
    Long number;

    String line;
    Instant at;

    @Column(name = "by")
    String author;

    String summary;

    @Nullable
    String reason;
}
