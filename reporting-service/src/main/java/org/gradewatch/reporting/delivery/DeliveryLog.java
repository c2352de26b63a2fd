package org.gradewatch.reporting.delivery;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.api.alerts.DeliveryState;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/** Reads the deliveries that the caller may see, with their attempts. */
@Singleton
public class DeliveryLog {
    private static final String SELECT = """
            select d.*, greatest(d.next_attempt_at, s.quiet_until) as due_at, alert.raised ->> 'headline' as headline,
              (select coalesce(json_agg(a order by a.id), '[]') from delivery_attempt a where a.delivery = d.id) as attempts
            from delivery d left join alert on alert.id = d.alert left join subscription s on s.name = d.subscription
            """;

    private final Sql sql;
    private final Ownership ownership;

    /** Each part that is absent matches every delivery. */
    public record Filter(
            @Nullable String subscription,
            @Nullable String alert,
            @Nullable DeliveryState state) {}

    DeliveryLog(Sql sql, Ownership ownership) {
        this.ownership = ownership;
        this.sql = sql;
    }

    Delivery get(long id) {
        return sql.first(
                        "select * from (" + SELECT + ") log where id = ? and " + Ownership.SEEN,
                        DeliveryLog::read,
                        id,
                        ownership.limit())
                .orElseThrow(() -> Problem.notFound("There is no delivery " + id + "."));
    }

    public Page<Delivery> list(Filter filter, ListQuery query) {
        return Listing.newestFirst(SELECT, "id")
                .where("owner = ?", ownership.limit())
                .where("subscription = ?", filter.subscription())
                .where("alert = ?", filter.alert())
                .where("state = ?", filter.state())
                .searching("subscription", "headline")
                .sortable("created_at", "id")
                .sortable("state", "state")
                .page(sql, query, DeliveryLog::read);
    }

    private static Delivery read(Row row) {
        DeliveryState state = row.choice("state", DeliveryState.class);
        return new Delivery(
                row.bigint("id"),
                row.text("subscription"),
                row.textOrNull("alert"),
                row.textOrNull("headline"),
                state,
                row.instant("created_at"),
                state == DeliveryState.PENDING ? row.instant("due_at") : null,
                List.of(row.json("attempts", Delivery.Attempt[].class)));
    }
}
