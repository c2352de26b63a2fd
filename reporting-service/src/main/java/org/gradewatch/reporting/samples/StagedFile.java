package org.gradewatch.reporting.samples;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.gradewatch.events.Json;
import org.jspecify.annotations.Nullable;

/** A file that waits to be imported. Its bytes are in numbered parts. */
@Entity
@Table(name = "staged_file")
public class StagedFile {
    @Id
    String id;

    String name;

    /** {@link ImportChoices} as JSON. */
    String choices;

    /** Null until all of them have arrived. */
    @Nullable
    Integer parts;

    @Column(name = "staged_at")
    Instant stagedAt;

    ImportChoices chosen() {
        return Json.read(choices, ImportChoices.class);
    }
}
