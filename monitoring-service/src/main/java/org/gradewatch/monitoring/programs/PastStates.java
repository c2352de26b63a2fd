package org.gradewatch.monitoring.programs;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.TrackRecord;

/** Works out from a program's history how it stood at an earlier moment. */
@Singleton
public class PastStates {
    /** The entry that stands for a judgement whose move waited for a sign-off. */
    public static final String MOVE_HELD = "sign_off_awaited";

    /** The entry from which a program starts, or starts over. */
    public static final String SET_UP = "program_set_up";

    private static final Map<String, Class<?>> EVENTS = Arrays.stream(StageEvent.class.getPermittedSubclasses())
            .collect(Collectors.toUnmodifiableMap(Decision::typeOf, Function.identity()));

    private final Sql sql;

    /** An idle program is read every few seconds, and is not stored anew until something happens to it. */
    private final Cache<Program, TrackRecord> replayed =
            Caffeine.newBuilder().maximumSize(1000).build();

    private record Entry(String type, Instant at, JsonNode details) {}

    PastStates(Sql sql) {
        this.sql = sql;
    }

    /** The program just before the judgement that was made at that moment. */
    public Program whenJudging(Program program, Instant judgedAt) {
        return program.with(
                program.subject(), replay(program, entry -> !entry.at().equals(judgedAt)));
    }

    /** Release 0.1.0 stored no track record with the state, but its history holds all that goes into one. */
    Program withTrackRecord(Program program) {
        ProgramState state = program.state();
        return state.pinned() == null || state.trackRecord() != null
                ? program
                : program.with(
                        program.subject(),
                        state.withTrackRecord(replayed.get(
                                program, stored -> replay(stored, entry -> true).past())));
    }

    private ProgramState replay(Program program, Predicate<Entry> goOn) {
        ProgramState state = ProgramState.NEW;
        for (Entry entry : sql.list(
                "select entry from history where program = ? order by number",
                row -> row.json("entry", Entry.class),
                program.name())) {
            Class<?> event = EVENTS.get(entry.type());
            // A program may be given its baseline and its first verdict in one moment.
            if ((event != null || entry.type().equals(MOVE_HELD)) && state.pinned() != null && !goOn.test(entry)) {
                break;
            }
            if (entry.type().equals(SET_UP)) {
                state = ProgramState.NEW;
            } else if (event != null) {
                state = state.after((StageEvent) Json.read(entry.details(), event), entry.at());
            }
        }
        return state;
    }
}
