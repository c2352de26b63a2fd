package org.gradewatch.reporting.composite;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineHistoryEntry;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** How a production line stands: its control charts, its lots and its history. */
@Path("/composite/lines")
public class LinePages {
    private static final int LOTS_CHARTED = 150;
    private static final ListQuery NEWEST_ENTRIES = new ListQuery(null, "-at", null, "10");

    private final Pages pages;
    private final Clients clients;

    @CheckedTemplate(basePath = "composite", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance line(
                LineView line,
                Page<Lot> held,
                ControlCharts charts,
                List<RecordedEvaluation> evaluations,
                Page<LineHistoryEntry> history);

        static native TemplateInstance lots(String lineName, Page<Lot> lots);

        static native TemplateInstance history(String lineName, Page<LineHistoryEntry> history);
    }

    LinePages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name) {
        return lineView(name).ok();
    }

    @GET
    @Path("{name}/lots")
    @RolesAllowed(Roles.AGENCY)
    public Response lots(String name, @QueryParam("outcome") @Nullable String outcome) {
        return pages.view(Templates.lots(name, lines().lots(name, pages.listQuery(), null, outcome)))
                .ok();
    }

    @GET
    @Path("{name}/history")
    @RolesAllowed(Roles.AGENCY)
    public Response history(String name) {
        ListQuery asked = pages.listQuery();
        var query =
                new ListQuery(asked.q(), Objects.requireNonNullElse(asked.sort(), "-at"), asked.after(), asked.limit());
        return pages.view(Templates.history(name, lines().history(name, query))).ok();
    }

    @POST
    @Path("{name}/lots/{id}")
    @RolesAllowed(Roles.ENGINEER)
    public Response decide(String name, String id, Form form) {
        return pages.submit(form, () -> lineView(name), () -> {
            lines().decide(name, id, CompositeForms.decision(form));
            return pages.redirect(path(name), "The decision is recorded.");
        });
    }

    @POST
    @Path("{name}/version")
    @RolesAllowed(Roles.ENGINEER)
    public Response pin(String name, Form form) {
        return pages.submit(form, () -> lineView(name), () -> {
            lines().pin(name, CompositeForms.versionChoice(form));
            return pages.redirect(path(name), "The line is held to the new version.");
        });
    }

    static String path(String name) {
        return Urls.of("/composite/lines/{}", name);
    }

    private View lineView(String name) {
        LineView line = lines().get(name);
        List<Lot> charted =
                lines().lots(name, ListQuery.first(LOTS_CHARTED), null, null).items();
        return pages.view(Templates.line(
                line,
                lines().lots(name, pages.listQuery(), "awaiting_decision", null),
                ControlCharts.of(charted, line.lotCount(), pages.units()),
                ListQuery.all(query -> lines().evaluations(name, query)),
                lines().history(name, NEWEST_ENTRIES)));
    }

    private LinesClient lines() {
        return clients.of(LinesClient.class);
    }
}
