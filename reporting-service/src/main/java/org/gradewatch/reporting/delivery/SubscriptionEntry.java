package org.gradewatch.reporting.delivery;

import java.util.List;
import java.util.Objects;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.platform.audit.Change;
import org.jspecify.annotations.Nullable;

/** A subscription as the audit trail shows it. Every reader sees that, so it has no address and no secret. */
record SubscriptionEntry(
        String sentBy,
        List<String> programs,
        boolean enabled,
        @Nullable Boolean addressChanged,
        @Nullable Boolean signOffs) {
    static Change saved(@Nullable Subscription old, Subscription now) {
        boolean moved = old != null
                && !(Objects.equals(old.email(), now.email()) && Objects.equals(old.webhookUrl(), now.webhookUrl()));
        return Change.saved(
                "subscription", old == null ? null : of(old, false), of(now, moved), "subscriptions", now.name());
    }

    static Change deleted(Subscription old) {
        return Change.of("subscription.deleted", "subscriptions", old.name()).from(of(old, false));
    }

    private static SubscriptionEntry of(Subscription one, boolean moved) {
        return new SubscriptionEntry(
                one.email() == null ? "webhook" : "e-mail",
                one.programs(),
                one.enabled(),
                moved ? true : null,
                one.signOffs() ? true : null);
    }
}
