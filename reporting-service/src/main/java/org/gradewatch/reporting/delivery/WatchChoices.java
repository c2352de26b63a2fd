package org.gradewatch.reporting.delivery;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Option;
import org.jspecify.annotations.Nullable;

/**
 * The programs and production lines that a subscription can be limited to.
 *
 * @param problem why there are none: subscriptions can be managed while monitoring is down
 */
public record WatchChoices(Page<Option> found, @Nullable String problem) {
    /** All that is needed of either is its name. */
    public record Named(String name) {}

    @Path("/api/v1/programs")
    public interface ProgramNames {
        @GET
        Page<Named> list(@BeanParam ListQuery query);
    }

    @Path("/api/v1/production-lines")
    public interface LineNames {
        @GET
        Page<Named> list(@BeanParam ListQuery query);
    }

    static WatchChoices matching(ListQuery query, Clients clients) {
        try {
            Page<Named> programs = clients.of(ProgramNames.class).list(query);
            Page<Named> lines = clients.of(LineNames.class).list(query);
            List<Option> names = Stream.concat(programs.items().stream(), lines.items().stream())
                    .map(Named::name)
                    .distinct()
                    .sorted()
                    .map(Option::named)
                    .toList();
            return new WatchChoices(new Page<>(names, programs.next() == null ? lines.next() : programs.next()), null);
        } catch (Problem unavailable) {
            return new WatchChoices(Page.whole(List.of()), unavailable.getMessage());
        }
    }
}
