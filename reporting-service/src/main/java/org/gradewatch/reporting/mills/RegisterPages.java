package org.gradewatch.reporting.mills;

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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillImport;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.mills.register.UnknownMillsClient;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The list of mills, and adding to it by hand or from a file. */
@Path("/mills")
public class RegisterPages {
    private static final int UNKNOWN_SHOWN = 5;

    private final Pages pages;
    private final MillsClient mills;
    private final UnknownMillsClient unknown;
    private final Transfers transfers;
    private final Caller caller;

    @CheckedTemplate(basePath = "mills")
    static final class Templates {
        static native TemplateInstance list(Page<Mill> mills, Page<UnknownMill> unknown, MillForm typed);
    }

    RegisterPages(Pages pages, Clients clients, Transfers transfers, Caller caller) {
        this.pages = pages;
        this.mills = clients.of(MillsClient.class);
        this.unknown = clients.of(UnknownMillsClient.class);
        this.transfers = transfers;
        this.caller = caller;
    }

    @GET
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(@QueryParam("active") @Nullable String active) {
        List<Mill> own =
                caller.has(Roles.MILL) ? mills.list(ListQuery.first(2), null).items() : List.of();
        return own.size() == 1
                ? pages.redirect(MillPages.pathOf(own.get(0).code()))
                : view(active).ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response add(Form form) {
        return pages.submit(form, () -> view(null), () -> {
            Mill mill = mills.put(form.required("code"), MillForm.typedIn(form, List.of(), true));
            return pages.redirect(MillPages.pathOf(mill.code()), "The mill is added.");
        });
    }

    /** No code begins with an underscore. */
    @POST
    @Path("_file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Roles.ENGINEER)
    public Response importFile(@RestForm @Nullable FileUpload file) {
        Form form = Form.of(Map.of("_page", List.of("/mills")));
        return pages.submit(form, () -> view(null), () -> {
            MillImport done = send(file);
            String counts = String.format(
                    Locale.ROOT,
                    "Mills: %,d added, %,d changed, %,d unchanged. ",
                    done.added(),
                    done.changed(),
                    done.unchanged());
            return pages.redirect("/mills", counts + String.join(" ", done.warnings()));
        });
    }

    private MillImport send(@Nullable FileUpload file) {
        if (file == null) {
            throw Problem.invalid("file", "Choose a file first.");
        }
        try {
            return transfers.upload("/mills", file.uploadedFile(), MillImport.class);
        } catch (Problem refusal) {
            // The page has no options for reading, so it leaves out the advice to use one.
            String cause = String.valueOf(refusal.getMessage()).replaceFirst(", or name [^.]*--encoding.*", "");
            throw refusal.status() == 422 ? Problem.invalid("file", "Nothing was imported: " + cause) : refusal;
        }
    }

    private View view(@Nullable String active) {
        return pages.view(Templates.list(
                mills.list(pages.listQuery(), active),
                caller.has(Roles.MILL) ? Page.whole(List.of()) : unknown.list(null, ListQuery.first(UNKNOWN_SHOWN)),
                MillForm.named("")));
    }
}
