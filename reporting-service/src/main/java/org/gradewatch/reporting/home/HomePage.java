package org.gradewatch.reporting.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.alerts.Alerts;
import org.gradewatch.reporting.composite.LinesClient;
import org.gradewatch.reporting.delivery.Subscriptions;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reporting.samples.CorrectionsClient;
import org.gradewatch.reporting.signoffs.ApproverQueue;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Says at a glance whether any lumber is in trouble, and what to do. */
@Path("/")
public class HomePage {
    private static final int MOST_PLOTS = 3;
    private static final int MOST_ALERTS = 5;

    private final Pages pages;
    private final Clients clients;
    private final Alerts alerts;
    private final Subscriptions subscriptions;
    private final Caller caller;

    @CheckedTemplate(basePath = "home")
    static final class Templates {
        /** @param overview absent if nothing is watched */
        static native TemplateInstance home(
                @Nullable Overview overview,
                Map<String, LowVerdict> lowVerdicts,
                Page<Alert> alerts,
                List<Subscription> subscriptions,
                ApproverQueue queue,
                @Nullable Long requests);
    }

    HomePage(Pages pages, Clients clients, Alerts alerts, Subscriptions subscriptions, Caller caller) {
        this.caller = caller;
        this.pages = pages;
        this.clients = clients;
        this.alerts = alerts;
        this.subscriptions = subscriptions;
    }

    @GET
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(SecurityContext user) {
        if (!user.isUserInRole(Roles.AGENCY)) {
            return pages.redirect(user.isUserInRole(Roles.MILL) ? "/mills" : "/samples");
        }
        Page<Alert> waiting = alerts.list(new Alerts.Filter(null, null, false), ListQuery.first(MOST_ALERTS));
        Overview overview;
        Map<String, LowVerdict> lowVerdicts = Map.of();
        try {
            List<WatchedLumber> watched = Stream.concat(
                            ListQuery.all(query ->
                                            clients.of(ProgramsClient.class).list(query, null))
                                    .stream()
                                    .map(WatchedLumber::of),
                            ListQuery.all(query -> clients.of(LinesClient.class).list(query, null)).stream()
                                    .map(WatchedLumber::of))
                    .toList();
            overview = watched.isEmpty()
                    ? null
                    : Overview.of(watched, !waiting.items().isEmpty());
            lowVerdicts = overview == null ? lowVerdicts : lowVerdicts(overview);
        } catch (Problem unavailable) {
            overview = Overview.unknown(String.valueOf(unavailable.getMessage()));
        }
        return pages.view(Templates.home(
                        overview,
                        lowVerdicts,
                        waiting,
                        ListQuery.all(subscriptions::list),
                        ApproverQueue.of(caller, clients),
                        waitingRequests()))
                .ok();
    }

    /** Absent while ingest does not answer. */
    private @Nullable Long waitingRequests() {
        try {
            return clients.of(CorrectionsClient.class).waiting().waiting();
        } catch (Problem unavailable) {
            return null;
        }
    }

    /** For the gravest programs, by the path of each one's page. */
    private Map<String, LowVerdict> lowVerdicts(Overview overview) {
        return overview.needingAction().stream()
                .filter(watch -> watch.lowSample() != null)
                .limit(MOST_PLOTS)
                .collect(Collectors.toMap(
                        WatchedLumber::page,
                        watch -> LowVerdict.of(
                                clients.of(ProgramsClient.class)
                                        .verdict(watch.name(), Objects.requireNonNull(watch.lowSample())),
                                pages.units())));
    }
}
