package org.gradewatch.reporting.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.gradewatch.api.Page;
import org.gradewatch.api.studies.VersionComparison;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The list of a study's versions, and comparing one with another. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.AGENCY)
public class VersionPages {
    private final Pages pages;
    private final StudiesClient studies;

    /** What the comparison page shows. */
    public record Compared(
            VersionComparison whole,
            List<ChangedSetting> settings,
            List<ChangedFigure> designValues,
            List<ChangedFigure> characteristicValues) {
        static Compared of(VersionView from, VersionView to, StudiesClient studies, StressUnit unit) {
            VersionComparison whole = studies.compare(to.study(), to.version(), from.version());
            return new Compared(
                    whole,
                    ChangedSetting.between(from.settings(), to.settings(), unit),
                    ChangedFigure.amongDesignValues(whole.designValues()),
                    ChangedFigure.amongCharacteristicValues(whole.characteristicValues()));
        }

        public String before() {
            return "Version " + whole.from();
        }

        public String after() {
            return "Version " + whole.to();
        }

        public int unchanged() {
            return whole.designValues().size() - designValues.size();
        }
    }

    @CheckedTemplate(basePath = "studies")
    static final class Templates {
        static native TemplateInstance versions(ShownResult shown, Page<VersionView> versions);

        static native TemplateInstance comparison(ShownResult shown, List<Option> others, @Nullable Compared compared);
    }

    VersionPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.studies = clients.of(StudiesClient.class);
    }

    /** Newest first, unless another order is asked for. */
    @GET
    @Path("{name}/versions")
    public Response versions(String name) {
        ListQuery asked = pages.listQuery();
        var query = new ListQuery(
                asked.q(), Objects.requireNonNullElse(asked.sort(), "-version"), asked.after(), asked.limit());
        return pages.view(Templates.versions(new ShownResult(name, null, null), studies.versions(name, query)))
                .ok();
    }

    @GET
    @Path("{name}/versions/{version}/comparison")
    public Response compare(String name, int version, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        VersionView to = studies.version(name, version);
        List<VersionView> others = ListQuery.all(page -> studies.versions(name, page)).stream()
                .filter(other -> other.version() != version)
                .toList();
        List<Option> options = others.stream()
                .map(other -> new Option(String.valueOf(other.version()), "Version " + other.version()))
                .toList();
        Supplier<View> unasked = () -> pages.view(Templates.comparison(ShownResult.of(to), options, null));
        if (others.isEmpty()) {
            return unasked.get().ok();
        }
        return pages.submit(query, unasked, () -> {
            int with = query.whole("with").orElse(version > 1 ? version - 1 : 2);
            VersionView from = others.stream()
                    .filter(other -> other.version() == with)
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound("The study " + name + " has no other version " + with + "."));
            return pages.view(Templates.comparison(
                            ShownResult.of(to), options, Compared.of(from, to, studies, pages.units())))
                    .ok(query);
        });
    }
}
