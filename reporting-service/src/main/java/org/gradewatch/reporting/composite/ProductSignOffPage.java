package org.gradewatch.reporting.composite;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.composite.CompositeValueChange;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.reporting.audit.ChangedField;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.signoffs.SignOffForm;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The page on which a product's version is signed off. */
@Path("/sign-offs/product")
public class ProductSignOffPage {
    private final Pages pages;
    private final ProductsClient products;
    private final Caller caller;

    @CheckedTemplate(basePath = "signoffs")
    static final class Templates {
        static native TemplateInstance product(
                ProductVersion version,
                @Nullable ProductVersion before,
                List<CompositeValueChange> changes,
                List<ChangedField> settings,
                SignOffForm signing);
    }

    ProductSignOffPage(Pages pages, Clients clients, Caller caller) {
        this.pages = pages;
        this.products = clients.of(ProductsClient.class);
        this.caller = caller;
    }

    @GET
    @Path("{name}/{number}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name, int number) {
        return view(products.version(name, number)).ok();
    }

    @POST
    @Path("{name}/{number}")
    @RolesAllowed(Roles.APPROVER)
    public Response signOff(String name, int number, Form form) {
        ProductVersion version = products.version(name, number);
        return formOf(version)
                .submit(pages, form, () -> view(version), request -> products.signOff(name, number, request));
    }

    private SignOffForm formOf(ProductVersion version) {
        return new SignOffForm(SignOffCase.of(version), caller.name());
    }

    /** What this version published is held against what is in force under the one before. */
    private View view(ProductVersion version) {
        ProductVersion.Publication published = version.publication();
        ProductVersion before =
                published.version() == 1 ? null : products.version(published.product(), published.version() - 1);
        List<CompositeValueChange> changes = CompositeValueChange.between(
                before == null ? List.of() : before.valuesInForce(),
                Objects.requireNonNull(version.result()).valuesInForce());
        List<ChangedField> settings = before == null
                ? List.of()
                : ChangedField.ofRecords(before.publication().settings(), published.settings(), pages.units());
        return pages.view(Templates.product(version, before, changes, settings, formOf(version)));
    }
}
