package org.gradewatch.api.alerts;

import java.time.Instant;
import java.util.List;
import org.gradewatch.api.Editable;
import org.jspecify.annotations.Nullable;

/**
 * Where alerts go.
 *
 * @param programs the programs and production lines whose alerts it gets; empty for every alert
 * @param warning why messages are not arriving
 * @param secret given only in the answer that made it
 */
public record Subscription(
        String name,
        @Nullable String webhookUrl,
        @Nullable String email,
        List<String> programs,
        boolean enabled,
        @Nullable String warning,
        String updatedBy,
        Instant updatedAt,
        @Nullable String secret,
        boolean signOffs)
        implements Editable {
    @Override
    public SubscriptionRequest editable() {
        return new SubscriptionRequest(webhookUrl, email, programs, signOffs);
    }

    public Subscription withSecret(String newSecret) {
        return new Subscription(
                name, webhookUrl, email, programs, enabled, warning, updatedBy, updatedAt, newSecret, signOffs);
    }
}
