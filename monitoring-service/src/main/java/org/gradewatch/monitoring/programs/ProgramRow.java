package org.gradewatch.monitoring.programs;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.Retirement;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A stored program. Its study, series, stage and whether it is under way repeat parts of the JSON, for queries. */
@Entity
@Table(name = "program")
class ProgramRow {
    private static final String AS_JSON = "cast(? as json)";

    @Id
    String name;

    @Column(columnDefinition = "json")
    @ColumnTransformer(write = AS_JSON)
    String definition;

    @Column(name = "set_up_at")
    Instant setUpAt;

    String subject;

    @Column(columnDefinition = "json")
    @ColumnTransformer(write = AS_JSON)
    String state;

    String study;

    @Nullable
    String series;

    String stage;

    @Column(name = "under_way")
    boolean underWay;

    @Column(name = "next_place")
    int nextPlace;

    @Column(name = "verdict_count")
    int verdictCount;

    @Column(columnDefinition = "json")
    @ColumnTransformer(write = AS_JSON)
    @Nullable
    String latest;

    @Nullable
    String fault;

    @Column(columnDefinition = "json")
    @ColumnTransformer(write = AS_JSON)
    @Nullable
    String retirement;

    void startOver(Program program) {
        name = program.name();
        definition = Json.text(program.definition());
        setUpAt = program.setUpAt();
        series = program.definition().series();
        nextPlace = program.nextPlace();
        fault = null;
        takeStateOf(program);
    }

    void takeStateOf(Program program) {
        state = Json.text(program.state());
        subject = program.subject();
        study = program.study();
        stage = program.state().stage().name().toLowerCase(Locale.ROOT);
        underWay = program.state().underWay();
    }

    Program read() {
        return new Program(
                name,
                Json.read(definition, ProgramDefinition.class),
                setUpAt,
                subject,
                Json.read(state, ProgramState.class),
                nextPlace,
                verdictCount,
                latest == null ? null : Json.read(latest, LatestVerdict.class),
                fault,
                retirement == null ? null : Json.read(retirement, Retirement.class));
    }
}
