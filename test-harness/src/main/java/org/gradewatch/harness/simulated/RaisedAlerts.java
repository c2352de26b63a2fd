package org.gradewatch.harness.simulated;

import java.time.Instant;
import java.util.UUID;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.SystemUnderTest;

/** Puts made-up alerts on the real topic, as monitoring does, for tests of what happens to them afterwards. */
public final class RaisedAlerts {
    private RaisedAlerts() {}

    public static AlertRaised raise(SystemUnderTest system, String program) {
        return raise(system, program, "Simulated pine No.2 2x4");
    }

    public static AlertRaised raise(SystemUnderTest system, String program, String subject) {
        return publish(
                system,
                new AlertRaised(
                        AlertRaised.idFor(
                                AlertType.ACTION_LEVEL_REACHED,
                                program,
                                UUID.randomUUID().toString()),
                        AlertType.ACTION_LEVEL_REACHED,
                        program,
                        null,
                        null,
                        subject,
                        "Action level reached for MOR",
                        "MOR of " + subject + " is 12 % lower than the baseline's.",
                        "D1990 14.2",
                        "Test a second sample.",
                        null,
                        Instant.now()));
    }

    /** Each call uses a new event id. */
    public static AlertRaised publish(SystemUnderTest system, AlertRaised alert) {
        try (var events = new EventTopics(system.kafka())) {
            events.publish(alert);
        }
        system.agency().await("/alerts/" + alert.id(), stored -> true);
        return alert;
    }
}
