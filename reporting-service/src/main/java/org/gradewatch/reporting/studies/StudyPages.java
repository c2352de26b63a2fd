package org.gradewatch.reporting.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.studies.SampleStatus;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.tokens.Roles;

/** The list of studies, and setting one up. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
public class StudyPages {
    private final Pages pages;
    private final StudiesClient studies;
    private final SamplesClient samples;

    @CheckedTemplate(basePath = "studies")
    static final class Templates {
        static native TemplateInstance list(Page<StudyView> studies, Page<Option> samples);

        static native TemplateInstance settings(
                ShownResult shown,
                StudyView study,
                DerivationSettings settings,
                SettingsSheet sheet,
                Page<Option> samples);
    }

    StudyPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.studies = clients.of(StudiesClient.class);
        this.samples = clients.of(SamplesClient.class);
    }

    /** A link may tick samples for the new study, with {@code ?samples=NAME}. */
    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list(UriInfo address) {
        return listView().ok(Form.of(address.getQueryParameters()));
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(form, this::listView, () -> {
            var settings =
                    DerivationSettings.builder().sizes(SettingsForm.sizes(form)).build();
            return save(
                    form.required("name"),
                    form,
                    settings,
                    "The study is set up. Its draft follows the samples as pieces arrive.");
        });
    }

    @GET
    @Path("{name}/settings")
    @RolesAllowed(Roles.AGENCY)
    public Response settings(String name) {
        return settingsView(name).ok();
    }

    @POST
    @Path("{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response saveSettings(String name, Form form) {
        return pages.submit(form, () -> settingsView(name), () -> {
            DerivationSettings settings =
                    new SettingsForm(form).appliedTo(studies.get(name).settings());
            return save(name, form, settings, "The settings are saved. Published versions keep their own.");
        });
    }

    private Response save(String name, Form form, DerivationSettings settings, String notice) {
        StudyView saved = studies.put(name, new StudyDefinition(form.all("samples"), settings));
        return pages.redirect(ShownResult.of(saved).path(), notice);
    }

    private View listView() {
        return pages.view(Templates.list(studies.list(pages.listQuery(), null), sampleOptions(List.of())));
    }

    private View settingsView(String name) {
        StudyView study = studies.get(name);
        return pages.view(Templates.settings(
                ShownResult.of(study),
                study,
                study.settings(),
                new SettingsSheet(study.settings()),
                sampleOptions(study.inputs())));
    }

    /** The study's own samples, whether or not they have arrived, and then the newest that match the search. */
    private Page<Option> sampleOptions(List<SampleStatus> chosen) {
        ListQuery search = pages.pickerQuery("samples");
        Page<SampleView> found =
                samples.list(new ListQuery(search.q(), "-opened_at", null, search.limit()), null, null);
        var options = new LinkedHashMap<String, Option>();
        for (SampleStatus input : chosen) {
            options.put(
                    input.sample(),
                    input.state() == SampleState.AWAITED
                            ? new Option(input.sample(), input.sample() + " (awaited)")
                            : option(input.sample(), input.count(), input.state() == SampleState.OPEN));
        }
        found.items()
                .forEach(sample -> options.put(sample.name(), option(sample.name(), sample.count(), !sample.closed())));
        return new Page<>(List.copyOf(options.values()), found.next());
    }

    private static Option option(String sample, int pieces, boolean open) {
        return new Option(sample, sample + " (" + Formats.number(pieces) + " pieces" + (open ? ", open)" : ")"));
    }
}
