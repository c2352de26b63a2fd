package org.gradewatch.monitoring.programs.results;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.platform.database.Sql;

/** The stored moves that wait for a sign-off, or were set aside. The caller of a change holds the program's lock. */
@Singleton
class HeldMoves {
    private final Sql sql;

    HeldMoves(Sql sql) {
        this.sql = sql;
    }

    void add(HeldMove move) {
        SignOffSubject result = move.result();
        sql.update(
                "insert into held_move values (?, ?, ?, false, ?::json)",
                result.name(),
                result.kind(),
                result.number(),
                Json.text(move));
    }

    Optional<HeldMove> of(Program program) {
        return sql.first(
                "select move from held_move where program = ? and not set_aside",
                row -> row.json("move", HeldMove.class),
                program.name());
    }

    Set<String> programs() {
        return Set.copyOf(sql.list("select program from held_move where not set_aside", row -> row.text("program")));
    }

    void made(Program program) {
        sql.update("delete from held_move where program = ? and not set_aside", program.name());
    }

    void setAside(Program program) {
        sql.update("update held_move set set_aside = true where program = ?", program.name());
    }

    /** Empty if the result's move was never held, or has been made. */
    Optional<Assessment.Effect> effectOf(SignOffSubject result) {
        return sql.first(
                "select set_aside from held_move where program = ? and kind = ? and number = ?",
                row -> row.bool("set_aside") ? Assessment.Effect.SET_ASIDE : Assessment.Effect.AWAITS_SIGN_OFF,
                result.name(),
                result.kind(),
                result.number());
    }
}
