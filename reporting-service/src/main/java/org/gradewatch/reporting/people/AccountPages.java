package org.gradewatch.reporting.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.people.User;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.sessions.Sessions.OwnSession;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A person's own page: their roles, password and sessions. Every role with pages includes one of the three named. */
@Path("/account")
@RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
public class AccountPages {
    private static final String PATH = "/account";

    private final Pages pages;
    private final People people;
    private final Passwords passwords;
    private final Sessions sessions;
    private final Caller caller;

    @CheckedTemplate(basePath = "people")
    static final class Templates {
        /** With no user, it is for the holder of a token. */
        static native TemplateInstance account(@Nullable User user, List<SessionLine> sessions, int shortest);
    }

    AccountPages(Pages pages, People people, Passwords passwords, Sessions sessions, Caller caller) {
        this.pages = pages;
        this.people = people;
        this.passwords = passwords;
        this.sessions = sessions;
        this.caller = caller;
    }

    @GET
    public Response show(RoutingContext request) {
        return view(request).ok();
    }

    @POST
    @Path("password")
    public Response changePassword(RoutingContext request, Form form) {
        return pages.submit(form, () -> view(request), () -> {
            OwnSession own = requireOwn(request);
            passwords.change(request, own, form.required("present_password"), NewPassword.in(form, own.person()));
            return pages.redirect(PATH, "Your password is changed, and you are signed out everywhere else.");
        });
    }

    @POST
    @Path("sessions/end")
    public Response endSessions(RoutingContext request, Form form) {
        return pages.submit(form, () -> view(request), () -> {
            OwnSession own = requireOwn(request);
            form.text("id")
                    .ifPresentOrElse(
                            id -> people.endSession(own.person(), id),
                            () -> people.endSessions(own.person(), own.id()));
            return pages.redirect(
                    PATH, form.checked("id") ? "That session is ended." : "You are signed out everywhere else.");
        });
    }

    private OwnSession requireOwn(RoutingContext request) {
        return own(request)
                .orElseThrow(() -> Problem.conflict("You are signed in with a token, which has no account."));
    }

    private Optional<OwnSession> own(RoutingContext request) {
        return sessions.own(request).filter(session -> session.person().equals(caller.name()));
    }

    private View view(RoutingContext request) {
        Optional<OwnSession> own = own(request);
        return pages.view(Templates.account(
                own.map(session -> people.get(session.person())).orElse(null),
                own.map(session -> SessionLine.of(sessions.of(session.person()), session.id()))
                        .orElse(List.of()),
                NewPassword.SHORTEST));
    }
}
