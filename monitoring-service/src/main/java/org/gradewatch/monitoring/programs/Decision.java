package org.gradewatch.monitoring.programs;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.Stages;

/** What the stages made of one command, before anything is stored. */
public record Decision(Program program, List<StageEvent> events, Instant at) {

    public static Decision on(Program program, Command command, Instant now) {
        return new Decision(program, Stages.decide(program.state(), command, now), now);
    }

    /** An event's name in the history, such as {@code action_level_reached}. */
    public static String typeOf(Class<?> event) {
        return event.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    public String outcome() {
        return typeOf(events.get(events.size() - 1).getClass());
    }

    public Stage stageAfter() {
        return stateAfter().stage();
    }

    public ProgramState stateAfter() {
        ProgramState state = program.state();
        for (StageEvent event : events) {
            state = state.after(event, at);
        }
        return state;
    }
}
