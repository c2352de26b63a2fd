package org.gradewatch.reporting.groups;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.groups.ApprovalRequest;
import org.gradewatch.api.groups.ApprovedTable;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.files.ApprovedValueFile;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A group's approved values: beside the derived ones, typed, or read from a file into the form to be checked. */
@Path("/species-groups")
public class ApprovedPages {
    private final Pages pages;
    private final GroupsClient groups;
    private final StudiesClient studies;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "groups")
    static final class Templates {
        static native TemplateInstance approved(
                GroupView group,
                @Nullable DerivedValues derived,
                List<String> misfits,
                ApprovedSheet sheet,
                Page<ApprovedTable> entered);

        static native TemplateInstance enter(
                GroupView group, ApprovedSheet sheet, @Nullable ApprovedValueFile file, List<String> clocks);
    }

    ApprovedPages(Pages pages, Clients clients, Transfers transfers) {
        this.pages = pages;
        this.groups = clients.of(GroupsClient.class);
        this.studies = clients.of(StudiesClient.class);
        this.transfers = transfers;
    }

    @GET
    @Path("{name}/approved-values")
    @RolesAllowed(Roles.AGENCY)
    public Response show(
            String name, @QueryParam("study") @Nullable String study, @QueryParam("version") @Nullable String version) {
        GroupView group = groups.get(name);
        DerivedValues derived = DerivedValues.of(studies, group, study, version).orElse(null);
        return pages.view(Templates.approved(
                        group,
                        derived,
                        derived == null
                                ? List.of()
                                : group.misfits(
                                        derived.title(), derived.result().species()),
                        ApprovedSheet.of(
                                inForce(group),
                                derived == null ? List.of() : derived.result().designValues(),
                                0),
                        groups.approvals(name, pages.listQuery())))
                .ok();
    }

    @GET
    @Path("{name}/approved-values/enter")
    @RolesAllowed(Roles.ENGINEER)
    public Response form(String name) {
        return formView(name, null, 0).ok();
    }

    @POST
    @Path("{name}/approved-values/enter")
    @RolesAllowed(Roles.ENGINEER)
    public Response enter(String name, Form form) {
        int rowsSent = (int)
                form.names().stream().filter(field -> field.endsWith(".grade")).count();
        return pages.submit(form, () -> formView(name, null, rowsSent), () -> {
            LocalDate day = form.date("approved_on")
                    .orElseThrow(
                            () -> Problem.invalid("approved_on", "Give the day on which the values were approved."));
            groups.approve(
                    name,
                    new ApprovalRequest(
                            day,
                            ApprovedSheet.typedIn(form),
                            form.text("reason").orElse(null)));
            return pages.redirect(
                    GroupPages.pathOf(name) + "/approved-values",
                    "The approved values are saved. The group's programs watch against them from now on.");
        });
    }

    @POST
    @Path("{name}/approved-values/file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Roles.ENGINEER)
    public Response read(String name, @RestForm @Nullable FileUpload file) {
        Form form = Form.of(Map.of("_page", List.of(GroupPages.pathOf(name) + "/approved-values/enter")));
        return pages.submit(
                form,
                () -> formView(name, null, 0),
                () -> formView(name, valuesIn(file), 0).ok(form));
    }

    private ApprovedValueFile valuesIn(@Nullable FileUpload file) {
        if (file == null) {
            throw Problem.invalid("file", "Choose a file first.");
        }
        try {
            return transfers.upload("/files/approved-values", file.uploadedFile(), ApprovedValueFile.class);
        } catch (Problem refusal) {
            throw refusal.status() == 422
                    ? Problem.invalid("file", "Nothing was read: " + refusal.getMessage())
                    : refusal;
        }
    }

    /** @param leastRows those of a form that is shown again, which may have come from a longer file */
    private View formView(String name, @Nullable ApprovedValueFile file, int leastRows) {
        GroupView group = groups.get(name);
        List<DesignValue> derived = file != null
                ? List.of()
                : DerivedValues.of(studies, group, null, null)
                        .map(found -> found.result().designValues())
                        .orElse(List.of());
        return pages.view(Templates.enter(
                group,
                ApprovedSheet.of(file == null ? inForce(group) : file.values(), derived, leastRows),
                file,
                groups.programs(name).programs().stream()
                        .map(GroupPrograms.Watcher::name)
                        .toList()));
    }

    private static List<ApprovedValue> inForce(GroupView group) {
        return group.approved() == null ? List.of() : group.approved().values();
    }
}
