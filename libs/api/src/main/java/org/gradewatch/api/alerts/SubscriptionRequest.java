package org.gradewatch.api.alerts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where alerts are to go: to a webhook or to an e-mail address. With no programs, every alert about lumber goes.
 *
 * @param signOffs whether the requests for a sign-off go too
 */
public record SubscriptionRequest(
        @Nullable String webhookUrl,
        @Nullable String email,
        @Nullable List<String> programs,
        @Nullable Boolean signOffs) {}
