package org.gradewatch.reporting.groups;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.groups.MoveRequest;
import org.gradewatch.api.groups.ProgramMove;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** Moving a group's programs to a newer version together. */
@Path("/species-groups")
@RolesAllowed(Roles.ENGINEER)
public class MovePages {
    private final Pages pages;
    private final GroupsClient groups;

    @CheckedTemplate(basePath = "groups")
    static final class Templates {
        static native TemplateInstance move(
                GroupView group,
                String study,
                int version,
                List<ProgramMove> movable,
                List<String> ticked,
                List<ProgramMove> staying);
    }

    MovePages(Pages pages, Clients clients) {
        this.pages = pages;
        this.groups = clients.of(GroupsClient.class);
    }

    @GET
    @Path("{name}/move")
    public Response preview(String name, UriInfo address) {
        return view(name, Form.of(address.getQueryParameters())).ok();
    }

    @POST
    @Path("{name}/move")
    public Response move(String name, Form form) {
        return pages.submit(form, () -> view(name, form), () -> {
            if (form.all("programs").isEmpty()) {
                throw Problem.invalid("programs", "Tick at least one program.");
            }
            List<ProgramMove> moves = groups.move(
                            name,
                            false,
                            new MoveRequest(
                                    form.required("study"),
                                    version(form),
                                    form.all("programs"),
                                    form.required("reason")))
                    .items();
            List<String> stayed = moves.stream()
                    .filter(move -> move.obstacle() != null)
                    .map(move -> " " + move.name() + " did not move. " + move.obstacle())
                    .toList();
            return pages.redirect(
                    GroupPages.pathOf(name),
                    "Programs moved: " + (moves.size() - stayed.size()) + "." + String.join("", stayed));
        });
    }

    private static int version(Form form) {
        return form.whole("version").orElseThrow(() -> Problem.invalid("version", "Name the version to move to."));
    }

    private View view(String name, Form form) {
        String study = form.required("study");
        List<ProgramMove> moves = groups.move(name, true, new MoveRequest(study, version(form), null, null))
                .items();
        List<ProgramMove> movable =
                moves.stream().filter(move -> move.obstacle() == null).toList();
        return pages.view(Templates.move(
                groups.get(name),
                study,
                version(form),
                movable,
                movable.stream().map(ProgramMove::name).toList(),
                moves.stream().filter(move -> move.obstacle() != null).toList()));
    }
}
