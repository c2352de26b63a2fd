package org.gradewatch.reporting.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.UserRequest;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** An admin's pages: the list of people, and each person. */
@Path("/users")
public class UserPages {
    private static final List<Option> ROLES = List.of(
            new Option(Roles.AGENCY, "Reader: reads everything, and acknowledges alerts"),
            new Option(Roles.TECHNICIAN, "Technician: imports and corrects pieces in open samples"),
            new Option(Roles.ENGINEER, "Engineer: runs samples, studies and programs"),
            new Option(Roles.APPROVER, "Approver: reads, and signs off what others made"),
            new Option(Roles.ADMIN, "Admin: does everything, and manages people"),
            new Option(Roles.MILL, "Mill: sees its own mills' results only, and goes with no other role"));

    private final Pages pages;
    private final People people;
    private final Invitations invitations;
    private final Mail mail;

    @CheckedTemplate(basePath = "people")
    static final class Templates {
        static native TemplateInstance list(Page<User> users, List<Option> roles, boolean canMail);

        static native TemplateInstance person(
                User user, List<SessionLine> sessions, List<Option> roles, boolean canMail);

        static native TemplateInstance link(User user);
    }

    UserPages(Pages pages, People people, Invitations invitations, Mail mail) {
        this.pages = pages;
        this.people = people;
        this.invitations = invitations;
        this.mail = mail;
    }

    @GET
    @RolesAllowed(Roles.ADMIN)
    public Response list() {
        return listView().ok();
    }

    @POST
    @RolesAllowed(Roles.ADMIN)
    public Response invite(Form form) {
        return pages.submit(
                form,
                this::listView,
                () -> pages.view(Templates.link(people.put(form.required("name"), requestIn(form, false))))
                        .ok(form));
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.ADMIN)
    public Response person(String name) {
        return view(name).ok();
    }

    @POST
    @Path("{name}")
    @RolesAllowed(Roles.ADMIN)
    public Response save(String name, Form form) {
        return pages.submit(form, () -> view(name), () -> {
            people.put(name, requestIn(form, people.get(name).disabled()));
            return back(name, "Saved. It holds from their next click.");
        });
    }

    @POST
    @Path("{name}/access")
    @RolesAllowed(Roles.ADMIN)
    public Response setDisabled(String name, Form form) {
        return pages.submit(form, () -> view(name), () -> {
            User user = people.get(name);
            boolean off = form.checked("disabled");
            people.put(name, new UserRequest(user.roles(), user.mills(), user.email(), off));
            return back(name, user.name() + (off ? " is disabled, and signed out everywhere." : " is enabled."));
        });
    }

    @POST
    @Path("{name}/link")
    @RolesAllowed(Roles.ADMIN)
    public Response link(String name, Form form) {
        return pages.submit(
                form,
                () -> view(name),
                () -> pages.view(Templates.link(invitations.send(name, form.checked("show"))))
                        .ok(form));
    }

    @POST
    @Path("{name}/sessions/end")
    @RolesAllowed(Roles.ADMIN)
    public Response endSessions(String name, Form form) {
        return pages.submit(form, () -> view(name), () -> {
            form.text("id").ifPresentOrElse(id -> people.endSession(name, id), () -> people.endSessions(name, null));
            return back(name, form.checked("id") ? "That session is ended." : "They are signed out everywhere.");
        });
    }

    private static UserRequest requestIn(Form form, boolean disabled) {
        return new UserRequest(
                form.all("roles"), form.list("mills"), form.text("email").orElse(null), disabled);
    }

    private Response back(String name, String notice) {
        return pages.redirect(Urls.of("/users/{}", name), notice);
    }

    private View listView() {
        return pages.view(Templates.list(people.list(pages.listQuery()), ROLES, mail.isSetUp()));
    }

    private View view(String name) {
        return pages.view(Templates.person(
                people.get(name), SessionLine.of(people.sessionsOf(name), null), ROLES, mail.isSetUp()));
    }
}
