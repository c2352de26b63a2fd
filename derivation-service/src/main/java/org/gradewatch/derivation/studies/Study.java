package org.gradewatch.derivation.studies;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.DerivationSettings;

/** Samples plus settings. */
@Entity
@Table(name = "study")
public class Study extends PanacheEntityBase {
    @Id
    String name;

    /** Eager, so that samples and settings are read in one statement and belong together. */
    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "study_sample", joinColumns = @JoinColumn(name = "study"))
    @Column(name = "sample")
    Set<String> samples = new HashSet<>();

    @Column(name = "settings")
    String settingsJson;

    @Column(name = "changed_by")
    String changedBy;

    @Column(name = "changed_at")
    Instant changedAt;

    StudyDefinition definition() {
        return new StudyDefinition(List.copyOf(samples), Json.read(settingsJson, DerivationSettings.class));
    }
}
