package org.gradewatch.reporting.alerts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.events.AlertType;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.reporting.delivery.DeliveryLog;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The list of alerts, and each alert's own page. */
@Path("/alerts")
public class AlertPages {
    private static final Set<AlertType> OF_VERDICTS = Set.of(
            AlertType.ACTION_LEVEL_REACHED,
            AlertType.SHIFT_NOT_CONFIRMED,
            AlertType.EVALUATION_REQUIRED,
            AlertType.ADVISORY);

    private final Pages pages;
    private final Alerts alerts;
    private final DeliveryLog deliveries;
    private final Caller caller;

    @CheckedTemplate(basePath = "alerts")
    static final class Templates {
        static native TemplateInstance list(
                Page<Alert> alerts, @Nullable String program, @Nullable Boolean acknowledged);

        static native TemplateInstance show(
                Alert alert, @Nullable String source, boolean verdict, Page<Delivery> deliveries);
    }

    AlertPages(Pages pages, Alerts alerts, DeliveryLog deliveries, Caller caller) {
        this.pages = pages;
        this.alerts = alerts;
        this.deliveries = deliveries;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list(
            @QueryParam("program") @Nullable String program,
            @QueryParam("acknowledged") @Nullable String acknowledged) {
        var filter = new Alerts.Filter(program, null, Filters.yesOrNo("acknowledged", acknowledged));
        return pages.view(Templates.list(
                        alerts.list(filter.seenBy(caller), pages.listQuery()), program, filter.acknowledged()))
                .ok();
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String id) {
        return view(id).ok();
    }

    @POST
    @Path("{id}/acknowledge")
    @RolesAllowed(Roles.AGENCY)
    public Response acknowledge(String id, Form form) {
        return pages.submit(form, () -> view(id), () -> {
            Alert alert =
                    alerts.acknowledge(id, caller.name(), form.text("note").orElse(null));
            String first = Objects.requireNonNull(alert.acknowledgement()).by();
            String outcome = first.equals(caller.name())
                    ? "The alert is acknowledged."
                    : first + " had already acknowledged the alert.";
            return pages.redirect(
                    Urls.of("/alerts/{}", id), outcome + (form.checked("note") ? " Your note is kept." : ""));
        });
    }

    private View view(String id) {
        Alert alert = alerts.get(id);
        // The other types can also come of a sample that has no verdict: one still open, or an evaluation's.
        boolean restsOnVerdict = alert.sample() != null && OF_VERDICTS.contains(alert.type());
        Page<Delivery> told = deliveries.list(new DeliveryLog.Filter(null, id, null), pages.listQuery());
        return pages.view(Templates.show(alert, sourcePage(alert), restsOnVerdict, told));
    }

    private static @Nullable String sourcePage(Alert alert) {
        String program = alert.program();
        String pattern = alert.figures().productionLine() == null ? "/programs/{}" : "/composite/lines/{}";
        return program == null ? null : Urls.of(pattern, program);
    }
}
