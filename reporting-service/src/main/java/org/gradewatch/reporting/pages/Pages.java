package org.gradewatch.reporting.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.ProblemResponses;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;

/** What a page's method answers with: a view, a redirect, or a form shown again beside its problem. */
@Singleton
public class Pages {
    static final String UNIT_COOKIE = "unit";

    private static final String NOTICE_COOKIE = "notice";
    private static final int LONGEST_NOTICE = 700;
    private static final String ROWS_SHOWN = "50";
    private static final String PICKS_SHOWN = "20";

    private final RoutingContext request;
    private final Cookies cookies;

    @CheckedTemplate(basePath = "")
    static final class Templates {
        static native TemplateInstance error(String heading, String detail);
    }

    Pages(RoutingContext request, Cookies cookies) {
        this.request = request;
        this.cookies = cookies;
    }

    /** False for the API, the operations routes and static files. */
    public static boolean isPage(String path) {
        return !path.matches("(?s)/(api|q|assets|webjars)/.*|/favicon\\.ico");
    }

    public View view(TemplateInstance page) {
        return new View(page, form -> viewer(request, form));
    }

    /** The search, sort and place that the page's address asks for. */
    public ListQuery listQuery() {
        Form query = Urls.query(request.request().uri());
        return new ListQuery(
                query.text("q").orElse(null),
                query.text("sort").orElse(null),
                query.text("after").orElse(null),
                ROWS_SHOWN);
    }

    /** What the picker with this name is looking for. */
    public ListQuery pickerQuery(String name) {
        return new ListQuery(request.request().getParam("_find." + name), null, null, PICKS_SHOWN);
    }

    public StressUnit units() {
        return unit(request);
    }

    /** Carries out a form's action. If that is refused, the view is shown again with the form as it was typed. */
    public Response submit(Form form, Supplier<View> view, Supplier<Response> action) {
        try {
            Edit.in(form).ifPresent(edit -> request.request().headers().set(HttpHeaders.IF_MATCH, edit.entityTag()));
            if (form.checked("_creates")) {
                request.request().headers().set(HttpHeaders.IF_NONE_MATCH, "*");
            }
            return action.get();
        } catch (Problem | InvalidInputException refusal) {
            Problem problem = ProblemResponses.problemOf(refusal);
            return view.get().respond(problem.status(), form, FormProblem.of(problem, form, units()));
        }
    }

    public Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, Urls.localOrHome(path))
                .build();
    }

    /** The next page shows the notice once. */
    public Response redirect(String path, String notice) {
        String fitting = notice.length() <= LONGEST_NOTICE ? notice : notice.substring(0, LONGEST_NOTICE) + "…";
        String value = Base64.getUrlEncoder().withoutPadding().encodeToString(fitting.getBytes(StandardCharsets.UTF_8));
        // In the answer itself, so that a form sent twice shows it too.
        return Response.fromResponse(redirect(path))
                .header(
                        HttpHeaders.SET_COOKIE,
                        cookies.of(NOTICE_COOKIE, value, Duration.ofMinutes(1)).encode())
                .build();
    }

    /** The page that stands in for a problem. It takes its request, as no request scope need be active. */
    public String errorPage(RoutingContext failed, int status, String detail) {
        String heading = switch (status) {
            case 403 -> "You may not do that";
            case 404, 405 -> "There is no such page";
            case 503 -> "Part of Gradewatch is not answering";
            default -> status < 500 ? "That did not work" : "Something went wrong";
        };
        return new View(Templates.error(heading, detail), form -> viewer(failed, form)).html(Form.NONE, null);
    }

    private Viewer viewer(RoutingContext context, Form form) {
        Optional<SignedIn> user = SignedIn.of(context);
        boolean fetched = !context.request().method().equals(HttpMethod.POST);
        boolean refreshing = context.request().getHeader("HX-Request") != null;
        return new Viewer(
                user.map(SignedIn::name).orElse(null),
                user.map(SignedIn::roles).orElse(Set.of()),
                unit(context),
                Urls.localOrHome(fetched ? context.request().uri() : postedFrom(context, form)),
                fetched,
                refreshing ? null : takeNotice(context).orElse(null));
    }

    /** A view that is not given its form has only the browser's word for it. */
    private static String postedFrom(RoutingContext context, Form form) {
        return form.text("_page")
                .or(() -> Optional.ofNullable(context.request().getHeader("Referer"))
                        .map(url -> url.replaceFirst("^https?://[^/]*", "")))
                .orElse("/");
    }

    private StressUnit unit(RoutingContext context) {
        return StressUnit.named(cookies.read(context, UNIT_COOKIE).orElse(null));
    }

    private Optional<String> takeNotice(RoutingContext context) {
        Optional<String> value = cookies.read(context, NOTICE_COOKIE);
        value.ifPresent(shown -> cookies.remove(context, NOTICE_COOKIE));
        return value.filter(text -> text.matches("[\\w-]+") && text.length() % 4 != 1)
                .map(text -> new String(Base64.getUrlDecoder().decode(text), StandardCharsets.UTF_8));
    }
}
