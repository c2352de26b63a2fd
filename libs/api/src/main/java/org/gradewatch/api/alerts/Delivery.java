package org.gradewatch.api.alerts;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message on its way to one subscription.
 *
 * @param alert absent for a test message
 * @param attempts oldest first
 */
public record Delivery(
        long id,
        String subscription,
        @Nullable String alert,
        @Nullable String headline,
        DeliveryState state,
        Instant createdAt,
        @Nullable Instant nextAttemptAt,
        List<Attempt> attempts) {

    /** The status is the receiver's HTTP status, if it gave one. */
    public record Attempt(
            Instant at,
            String destination,
            boolean delivered,
            @Nullable Integer status,
            String detail) {}
}
