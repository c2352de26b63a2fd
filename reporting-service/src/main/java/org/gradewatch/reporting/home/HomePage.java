package org.gradewatch.reporting.home;

import io.quarkus.qute.Engine;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.alerts.Alerts;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** Says at a glance whether any lumber is in trouble, and what to do. */
@Path("/")
public class HomePage {
    private static final int MOST_PLOTS = 3;

    private final Pages pages;
    private final Api api;
    private final Alerts stored;
    private final Engine engine;

    HomePage(Pages pages, Api api, Alerts stored, Engine engine) {
        this.stored = stored;
        this.engine = engine;
        this.pages = pages;
        this.api = api;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response show() {
        Page<Alert> alerts = stored.list(new Alerts.Filter(null, null, false), ListQuery.first(5));
        View view = pages.view(engine.getTemplate("home/home").data("alerts", alerts))
                .with("subscriptions", api.all("/subscriptions"));
        try {
            List<Watch> watches = Stream.concat(
                            api.all("/programs").stream().map(Watch::ofProgram),
                            api.all("/production-lines").stream().map(Watch::ofProductionLine))
                    .toList();
            if (watches.isEmpty()) {
                return view.with("overview", null).ok();
            }
            var overview = Overview.of(watches, !alerts.items().isEmpty());
            return view.with("overview", overview)
                    .with("evidence", evidence(overview))
                    .ok();
        } catch (Problem unavailable) {
            return view.with("overview", Overview.unknown(String.valueOf(unavailable.getMessage())))
                    .ok();
        }
    }

    /** For the gravest programs, by the path of each one's page. */
    private Map<String, Evidence> evidence(Overview overview) {
        return overview.needingAction().stream()
                .filter(watch -> watch.lowVerdictPath().isPresent())
                .limit(MOST_PLOTS)
                .collect(Collectors.toMap(
                        Watch::page,
                        watch -> Evidence.of(api.get(watch.lowVerdictPath().orElseThrow()), pages.units())));
    }
}
