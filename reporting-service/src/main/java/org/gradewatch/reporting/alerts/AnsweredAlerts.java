package org.gradewatch.reporting.alerts;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.SignedOff;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.signoffs.SignOffs;

/** A sign-off acknowledges the alert that asked for it, whichever of the two arrives first. */
@Singleton
class AnsweredAlerts implements EventHandler<SignedOff> {
    private final Sql sql;
    private final SignOffs signOffs;

    AnsweredAlerts(Sql sql, SignOffs signOffs) {
        this.sql = sql;
        this.signOffs = signOffs;
    }

    @Override
    public EventType<SignedOff> type() {
        return SignedOff.TYPE;
    }

    @Override
    public void handle(SignedOff event) {
        signOffs.keep(event);
        answer(event.subject());
    }

    void stored(AlertRaised alert) {
        JsonNode details = alert.details();
        if (alert.type() == AlertType.SIGN_OFF_REQUIRED && details != null) {
            Optional.ofNullable(Json.read(details, AlertFigures.class).signOff())
                    .ifPresent(asked -> answer(asked.subject()));
        }
    }

    /** The two may arrive at two replicas at once; under the lock the later one sees both. */
    private void answer(SignOffSubject subject) {
        sql.lock("sign-off alerts");
        signOffs.of(subject).stream()
                .findFirst()
                .ifPresent(first -> sql.update(
                        "update alert set acknowledged_by = ?, acknowledged_at = ?, note = 'Signed off.' where id = ? and acknowledged_at is null",
                        first.by(),
                        first.at(),
                        subject.alertId()));
    }
}
