package org.gradewatch.system.harness;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ExecutionException;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Topic;
import org.gradewatch.harness.Waiting;

/** Tells when work has passed all the way through, so that a test can say that nothing more will come. */
public final class Backlogs {
    private static final String UNFINISHED =
            "select (select count(*) from outbox) + (select count(*) from job where due_at < now() + interval '5 s' or failures > 0)";

    private Backlogs() {}

    public static void awaitNone(RunningSystem system) {
        try (var kafka = new KafkaAccess(system)) {
            Waiting.patiently()
                    .alias("every event is applied and every job done")
                    .ignoreExceptionsInstanceOf(ExecutionException.class)
                    .until(() -> isDone(system, StackService.INGEST)
                            && kafka.hasConsumed(StackService.DERIVATION, Topic.SPECIMENS)
                            && isDone(system, StackService.DERIVATION)
                            && kafka.hasConsumed(StackService.MONITORING, Topic.SPECIMENS)
                            && kafka.hasConsumed(StackService.MONITORING, Topic.DESIGN_VALUES)
                            && isDone(system, StackService.MONITORING)
                            && kafka.hasConsumed(StackService.REPORTING, Topic.ALERTS));
        }
    }

    /** The service has published all its events and run its due jobs. */
    public static boolean isDone(RunningSystem system, StackService service) throws SQLException {
        try (Connection connection = system.connect(service);
                Statement statement = connection.createStatement();
                ResultSet unfinished = statement.executeQuery(UNFINISHED)) {
            return unfinished.next() && unfinished.getLong(1) == 0;
        }
    }
}
