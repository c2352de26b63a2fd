package org.gradewatch.reporting.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.gradewatch.reports.templates.HtmlEngine;
import org.jspecify.annotations.Nullable;

/** A template with its values, ready to be shown to the current user. */
public final class View {
    static final String HTML = "text/html;charset=UTF-8";

    private final TemplateInstance page;
    private final Function<Form, Viewer> viewer;

    View(TemplateInstance page, Function<Form, Viewer> viewer) {
        this.page = page;
        this.viewer = viewer;
    }

    public Response ok() {
        return ok(Form.NONE);
    }

    /** The page, with what was typed still in its form. */
    public Response ok(Form typed) {
        return respond(Response.Status.OK.getStatusCode(), typed, null);
    }

    Response respond(int status, Form typed, @Nullable FormProblem problem) {
        return Response.status(status).type(HTML).entity(html(typed, problem)).build();
    }

    /** A problem whose form is not on the page goes to the top, which is known only after a first pass. */
    String html(Form typed, @Nullable FormProblem problem) {
        Viewer looking = viewer.apply(typed);
        var form = new FormState(typed, problem);
        String html = page.setAttribute(PageNamespace.VIEWER, looking)
                .setAttribute(HtmlEngine.STRESS_UNIT, looking.unit())
                .setAttribute(PageNamespace.FORM_STATE, form)
                .render();
        return form.unshownProblem()
                .map(stray ->
                        page.setAttribute(PageNamespace.STRAY_PROBLEM, stray).render())
                .orElse(html);
    }
}
