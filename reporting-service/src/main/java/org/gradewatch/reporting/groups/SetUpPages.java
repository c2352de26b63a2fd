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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.programs.CellChoices;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;

/** Setting up the programs of many cells: the choice, its preview, and the step itself. */
@Path("/species-groups")
@RolesAllowed(Roles.ENGINEER)
public class SetUpPages {
    private static final List<Property> USUAL_PROPERTIES = List.of(Property.MOR, Property.MOE);

    private final Pages pages;
    private final GroupsClient groups;
    private final StudiesClient studies;
    private final ProgramSets sets;

    @CheckedTemplate(basePath = "groups")
    static final class Templates {
        static native TemplateInstance choose(
                GroupView group,
                DerivedValues derived,
                List<Option> cells,
                List<String> unwatched,
                List<Property> properties,
                List<Property> usualProperties,
                int usualPieces);

        static native TemplateInstance preview(GroupView group, ProgramSet set, SetPlan plan, String choices);
    }

    SetUpPages(Pages pages, Clients clients, ProgramSets sets) {
        this.pages = pages;
        this.groups = clients.of(GroupsClient.class);
        this.studies = clients.of(StudiesClient.class);
        this.sets = sets;
    }

    @GET
    @Path("{name}/set-up")
    public Response choose(String name, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        return choiceView(name, query).ok(query);
    }

    @GET
    @Path("{name}/set-up/preview")
    public Response preview(String name, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        return pages.submit(query, () -> choiceView(name, query), () -> {
            ProgramSet set = typedIn(query);
            return pages.view(Templates.preview(groups.get(name), set, sets.preview(name, set), query.encoded()))
                    .ok();
        });
    }

    @POST
    @Path("{name}/set-up")
    public Response make(String name, Form form) {
        return pages.submit(form, () -> choiceView(name, form), () -> {
            SetPlan made = sets.make(name, typedIn(form));
            return pages.redirect(
                    GroupPages.pathOf(name),
                    "Programs set up: " + made.programs().size() + ".");
        });
    }

    private static ProgramSet typedIn(Form form) {
        List<Property> properties = ProgramDefinition.WATCHABLE.stream()
                .filter(property -> form.all("properties").contains(property.key()))
                .toList();
        if (properties.isEmpty()) {
            throw Problem.invalid("properties", "Tick at least one property.");
        }
        return new ProgramSet(
                form.required("study"),
                form.whole("version").orElse(null),
                form.all("cells").stream().map(CellChoices::parse).toList(),
                properties,
                form.text("prefix").orElse(null),
                form.whole("pieces").orElse(null));
    }

    private View choiceView(String name, Form form) {
        GroupView group = groups.get(name);
        DerivedValues derived = DerivedValues.of(
                        studies, group, form.text("study").orElse(null), null)
                .filter(found -> found.version() != null)
                .orElseThrow(() -> Problem.conflict(
                        "Programs need a published version. Publish a study, and add it in the settings of the group "
                                + name + "."));
        List<GradeSize> approved = Stream.ofNullable(group.approved())
                .flatMap(table -> table.values().stream())
                .map(row -> new GradeSize(row.grade(), row.size()))
                .toList();
        Set<GradeSize> watched = groups.programs(name).programs().stream()
                .map(program -> new GradeSize(program.grade(), program.size()))
                .collect(Collectors.toSet());
        List<String> unwatched = CellChoices.tested(derived.result()).stream()
                .filter(cell -> !watched.contains(cell))
                .map(GradeSize::toString)
                .toList();
        return pages.view(Templates.choose(
                group,
                derived,
                CellChoices.watchable(derived.result(), approved),
                unwatched,
                ProgramDefinition.WATCHABLE,
                USUAL_PROPERTIES,
                Soundness.STANDARD_PIECES));
    }
}
