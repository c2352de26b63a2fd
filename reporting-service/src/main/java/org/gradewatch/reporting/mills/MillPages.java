package org.gradewatch.reporting.mills;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillPiece;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.SpecimenTable;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** One mill: its pieces and its entry. It is the home of that mill's users, and ingest decides what they get. */
@Path("/mills")
public class MillPages {
    private static final int PICK_LISTS_SHOWN = 10;

    private final Pages pages;
    private final MillsClient mills;
    private final Transfers transfers;

    @CheckedTemplate(basePath = "mills")
    static final class Templates {
        static native TemplateInstance mill(
                Mill mill, Page<PickList> lists, Page<MillPiece> pieces, SpecimenTable table);

        static native TemplateInstance piece(Mill mill, MillPiece piece, SpecimenTable table);

        static native TemplateInstance settings(Mill mill, MillForm typed);
    }

    MillPages(Pages pages, Clients clients, Transfers transfers) {
        this.pages = pages;
        this.mills = clients.of(MillsClient.class);
        this.transfers = transfers;
    }

    @GET
    @Path("{code}")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String code, @QueryParam("sample") @Nullable String sample) {
        Page<MillPiece> pieces = mills.pieces(code, sample, pages.listQuery());
        Page<PickList> lists = mills.pickLists(code, ListQuery.first(PICK_LISTS_SHOWN), "false");
        return pages.view(Templates.mill(mills.get(code), lists, pieces, tableOf(pieces.items())))
                .ok();
    }

    /** The id is in the query because it may hold any character. */
    @GET
    @Path("{code}/piece")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response piece(
            String code,
            @QueryParam("sample") @DefaultValue("") String sample,
            @QueryParam("id") @DefaultValue("") String id) {
        if (sample.isBlank() || id.isBlank()) {
            return pages.redirect(pathOf(code));
        }
        MillPiece piece = mills.piece(code, sample, id);
        return pages.view(Templates.piece(mills.get(code), piece, tableOf(List.of(piece))))
                .ok();
    }

    @GET
    @Path("{code}/export")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response export(String code, @QueryParam("format") @DefaultValue("csv") String format) {
        return transfers.download(Urls.of(
                "/mills/{}/export?format={}&units={}",
                code,
                format,
                pages.units().key()));
    }

    @GET
    @Path("{code}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response settings(String code) {
        return settingsView(code).ok();
    }

    @POST
    @Path("{code}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response save(String code, Form form) {
        return pages.submit(form, () -> settingsView(code), () -> {
            mills.put(code, MillForm.typedIn(form, MillForm.lines(form, "spellings"), form.checked("active")));
            return pages.redirect(pathOf(code), "The mill is saved.");
        });
    }

    @POST
    @Path("{code}/delete")
    @RolesAllowed(Roles.ENGINEER)
    public Response delete(String code, Form form) {
        return pages.submit(form, () -> settingsView(code), () -> {
            mills.delete(code);
            return pages.redirect("/mills", "The mill " + code + " is deleted. Its pieces stay in their samples.");
        });
    }

    static String pathOf(String code) {
        return Urls.of("/mills/{}", code);
    }

    private View settingsView(String code) {
        Mill mill = mills.get(code);
        return pages.view(Templates.settings(mill, MillForm.of(mill)));
    }

    private SpecimenTable tableOf(List<MillPiece> pieces) {
        return SpecimenTable.of(pieces.stream().map(MillPiece::specimen).toList(), Set.of(), pages.units())
                .resultsFirst();
    }
}
