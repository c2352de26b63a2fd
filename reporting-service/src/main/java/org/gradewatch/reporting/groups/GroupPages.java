package org.gradewatch.reporting.groups;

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
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The list of species groups, a group's matrix, and its settings. */
@Path("/species-groups")
@RolesAllowed(Roles.AGENCY)
public class GroupPages {
    private final Pages pages;
    private final GroupsClient groups;
    private final StudiesClient studies;
    private final ProgramsClient programs;

    @CheckedTemplate(basePath = "groups")
    static final class Templates {
        static native TemplateInstance list(
                Page<GroupView> groups, Page<Option> studies, List<String> chosen, String species);

        static native TemplateInstance matrix(GroupView group, GroupPrograms all, ProgramGrid grid);

        static native TemplateInstance settings(
                GroupView group, Page<Option> studies, List<String> chosen, String species, List<String> clocks);
    }

    GroupPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.groups = clients.of(GroupsClient.class);
        this.studies = clients.of(StudiesClient.class);
        this.programs = clients.of(ProgramsClient.class);
    }

    static String pathOf(String group) {
        return Urls.of("/species-groups/{}", group);
    }

    /** With a study in the query, this leads to its group's approved values, or offers to name its group. */
    @GET
    public Response list(@QueryParam("study") @Nullable String study, @QueryParam("version") @Nullable String version) {
        List<GroupView> own = study == null
                ? List.of()
                : groups.list(ListQuery.first(1), study).items();
        return study == null || own.isEmpty()
                ? listView(study).ok()
                : pages.redirect(Urls.of(
                        "/species-groups/{}/approved-values?study={}&version={}",
                        own.get(0).name(),
                        study,
                        Objects.requireNonNullElse(version, "")));
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(
                form, () -> listView(null), () -> save(Names.require("group", form.required("group")), form));
    }

    @GET
    @Path("{group}")
    public Response matrix(String group) {
        GroupPrograms all = groups.programs(group);
        return pages.view(Templates.matrix(groups.get(group), all, ProgramGrid.of(all.programs())))
                .ok();
    }

    @GET
    @Path("{group}/settings")
    public Response settings(String group) {
        return settingsView(group).ok();
    }

    @POST
    @Path("{group}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response saveSettings(String group, Form form) {
        return pages.submit(form, () -> settingsView(group), () -> save(group, form));
    }

    @POST
    @Path("{group}/delete")
    @RolesAllowed(Roles.ENGINEER)
    public Response delete(String group, Form form) {
        return pages.submit(form, () -> settingsView(group), () -> {
            groups.delete(group);
            return pages.redirect(
                    "/species-groups", "The group is deleted. Its studies and programs are as they were.");
        });
    }

    private Response save(String group, Form form) {
        List<String> species =
                form.required("species").lines().filter(line -> !line.isBlank()).toList();
        groups.put(group, new GroupRequest(species, form.all("studies")));
        return pages.redirect(pathOf(group), "The group is saved.");
    }

    private View listView(@Nullable String study) {
        DerivationResult draft = study == null ? null : studies.get(study).draft();
        return pages.view(Templates.list(
                groups.list(pages.listQuery(), null),
                studyOptions(),
                Stream.ofNullable(study).toList(),
                draft == null ? "" : String.join("\n", draft.species())));
    }

    private View settingsView(String name) {
        GroupView group = groups.get(name);
        Page<Option> offered = studyOptions();
        return pages.view(Templates.settings(
                group,
                offered,
                group.studies(),
                String.join("\n", group.species()),
                group.approved() == null ? List.of() : programsToJoin(group, offered)));
    }

    /** Those of the studies on offer that the group does not have yet. */
    private List<String> programsToJoin(GroupView group, Page<Option> offered) {
        List<String> others = offered.items().stream()
                .map(Option::value)
                .filter(study -> !group.studies().contains(study))
                .toList();
        List<ProgramView> all = ListQuery.all(query -> programs.list(query, null));
        return all.stream()
                .filter(program -> !program.retired() && others.contains(program.study()))
                .map(program -> program.name() + " (if you add " + program.study() + ")")
                .toList();
    }

    private Page<Option> studyOptions() {
        return studies.list(pages.pickerQuery("studies"), null).map(study -> Option.named(study.name()));
    }
}
