package org.gradewatch.monitoring.programs.history;

import java.time.Instant;
import java.util.stream.Stream;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.standards.working.Message;

/** Words the alerts by which a wait for a sign-off does not hide weak lumber from those who follow the program. */
public final class WaitAlerts {
    private WaitAlerts() {}

    public static AlertRaised lowResult(
            Program program, SignOffSubject result, String summary, Grounds grounds, Instant now) {
        return new AlertRaised(
                AlertRaised.idFor(AlertType.ADVISORY, result.route(), "low"),
                AlertType.ADVISORY,
                program.name(),
                program.study(),
                null,
                program.subject(),
                "An evaluation is still low, and waits for its sign-off",
                Message.joined(
                        " ",
                        Stream.concat(Stream.of(Message.plain(summary)), grounds.resultsInWords())
                                .toList()),
                ProgramAlerts.clause("16.1"),
                SignOffGate.NEXT_STEP,
                Json.tree(new AlertFigures(null, grounds.tests(), null, null)),
                now);
    }

    /** Once for the sample whose turn it is, however many close behind it. */
    public static AlertRaised unjudged(Program program, String sample, String status, Instant now) {
        return SideAlerts.cannotJudge(program, "sign-off before " + sample, status, SignOffGate.NEXT_STEP, now);
    }
}
