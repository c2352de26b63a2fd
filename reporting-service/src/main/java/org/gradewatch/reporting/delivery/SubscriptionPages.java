package org.gradewatch.reporting.delivery;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Delivery;
import org.gradewatch.api.alerts.Subscription;
import org.gradewatch.api.alerts.SubscriptionRequest;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** The list of subscriptions, and each one's settings and delivery log. */
@Path("/subscriptions")
public class SubscriptionPages {
    private final Pages pages;
    private final Subscriptions subscriptions;
    private final DeliveryQueue queue;
    private final DeliveryLog log;
    private final Clients clients;

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {
        static native TemplateInstance list(Page<Subscription> subscriptions, WatchChoices watches);

        static native TemplateInstance show(Subscription subscription, Page<Delivery> deliveries, WatchChoices watches);

        static native TemplateInstance secret(Subscription subscription);
    }

    SubscriptionPages(Pages pages, Subscriptions subscriptions, DeliveryQueue queue, DeliveryLog log, Clients clients) {
        this.pages = pages;
        this.subscriptions = subscriptions;
        this.queue = queue;
        this.log = log;
        this.clients = clients;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list() {
        return listView().ok();
    }

    @POST
    @RolesAllowed(Roles.AGENCY)
    public Response add(Form form) {
        return pages.submit(form, this::listView, () -> put(form.required("subscription"), form));
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name) {
        return view(subscriptions.get(name)).ok();
    }

    @POST
    @Path("{name}")
    @RolesAllowed(Roles.AGENCY)
    public Response save(String name, Form form) {
        return pages.submit(form, () -> viewOrList(name), () -> put(name, form));
    }

    @POST
    @Path("{name}/test")
    @RolesAllowed(Roles.AGENCY)
    public Response test(String name, Form form) {
        return pages.submit(form, () -> viewOrList(name), () -> {
            queue.addTest(name);
            return pages.redirect(path(name), "A test message is on its way. The log shows what comes of it.");
        });
    }

    @POST
    @Path("{name}/secret")
    @RolesAllowed(Roles.AGENCY)
    public Response replaceSecret(String name, Form form) {
        return pages.submit(form, () -> viewOrList(name), () -> showSecret(subscriptions.replaceSecret(name), form));
    }

    @POST
    @Path("{name}/delete")
    @RolesAllowed(Roles.AGENCY)
    public Response delete(String name, Form form) {
        return pages.submit(form, () -> viewOrList(name), () -> {
            subscriptions.delete(name);
            return pages.redirect("/subscriptions", "The subscription " + name + " is deleted.");
        });
    }

    @POST
    @Path("{name}/deliveries/{id}/resend")
    @RolesAllowed(Roles.AGENCY)
    public Response resend(String name, long id, Form form) {
        return pages.submit(form, () -> viewOrList(name), () -> {
            queue.resend(log.get(id));
            return pages.redirect(form.text("_page").orElse(path(name)), "The message is on its way again.");
        });
    }

    private Response put(String name, Form form) {
        String destination = form.required("destination");
        boolean isEmail = destination.contains("@") && !destination.contains("://");
        List<String> programs = form.all("programs");
        Subscription saved = subscriptions.put(
                name,
                new SubscriptionRequest(
                        isEmail ? null : destination,
                        isEmail ? destination : null,
                        programs,
                        form.checked("sign_offs")));
        return saved.secret() != null
                ? showSecret(saved, form)
                : pages.redirect(path(name), "The subscription is saved.");
    }

    private Response showSecret(Subscription subscription, Form form) {
        return pages.view(Templates.secret(subscription)).ok(form);
    }

    private View listView() {
        return pages.view(Templates.list(subscriptions.list(pages.listQuery()), watches()));
    }

    private View view(Subscription subscription) {
        var filter = new DeliveryLog.Filter(subscription.name(), null, null);
        return pages.view(Templates.show(subscription, log.list(filter, pages.listQuery()), watches()));
    }

    /** A colleague may have deleted the subscription. */
    private View viewOrList(String name) {
        return subscriptions.find(name).map(this::view).orElseGet(this::listView);
    }

    private WatchChoices watches() {
        return WatchChoices.matching(pages.pickerQuery("programs"), clients);
    }

    private static String path(String name) {
        return Urls.of("/subscriptions/{}", name);
    }
}
