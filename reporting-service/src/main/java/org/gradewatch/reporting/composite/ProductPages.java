package org.gradewatch.reporting.composite;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.composite.ProductSummary;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.composite.ProductView;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.ProductType;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The overview of composite lumber, and the qualification of a product. */
@Path("/composite")
public class ProductPages {
    private static final String VERSIONS_SHOWN = "10";

    private final Pages pages;
    private final Clients clients;
    private final CompositeChoices choices;

    @CheckedTemplate(basePath = "composite", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance lines(Page<LineView> lines);

        static native TemplateInstance products(Page<ProductSummary> products);

        static native TemplateInstance product(
                ProductView product, Page<ProductVersion> versions, @Nullable LineView line);

        static native TemplateInstance version(ProductVersion version, @Nullable LineView line);

        static native TemplateInstance settings(
                @Nullable ProductView product,
                boolean isNew,
                String action,
                QualificationSettings settings,
                Page<Option> samples,
                List<Option> types,
                List<Distribution> distributions,
                List<CompositeProperty> properties);
    }

    ProductPages(Pages pages, Clients clients, CompositeChoices choices) {
        this.pages = pages;
        this.clients = clients;
        this.choices = choices;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response overview() {
        return pages.view(Templates.lines(lines().list(pages.listQuery(), null)))
                .ok();
    }

    @GET
    @Path("products")
    @RolesAllowed(Roles.AGENCY)
    public Response list() {
        return pages.view(Templates.products(products().list(pages.listQuery(), null)))
                .ok();
    }

    @GET
    @Path("new-product")
    @RolesAllowed(Roles.ENGINEER)
    public Response blank() {
        return settingsView(null).ok();
    }

    @POST
    @Path("new-product")
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(
                form, () -> settingsView(null), () -> save(Names.require("product", form.required("name")), form));
    }

    @GET
    @Path("products/{name}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name) {
        return productView(name).ok();
    }

    @GET
    @Path("products/{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response settings(String name) {
        return settingsView(products().get(name)).ok();
    }

    @POST
    @Path("products/{name}/settings")
    @RolesAllowed(Roles.ENGINEER)
    public Response change(String name, Form form) {
        return pages.submit(form, () -> settingsView(products().get(name)), () -> save(name, form));
    }

    @POST
    @Path("products/{name}/versions")
    @RolesAllowed(Roles.ENGINEER)
    public Response publish(String name, Form form) {
        return pages.submit(form, () -> productView(name), () -> {
            int version = products()
                    .publish(name, CompositeForms.publication(form))
                    .publication()
                    .version();
            return pages.redirect(
                    Urls.of("/composite/products/{}/versions/{}", name, version),
                    "Version " + version + " is published.");
        });
    }

    @GET
    @Path("products/{name}/versions/{number}")
    @RolesAllowed(Roles.AGENCY)
    public Response version(String name, int number) {
        return pages.view(Templates.version(products().version(name, number), lineOf(name)))
                .ok();
    }

    private Response save(String name, Form form) {
        products().put(name, CompositeForms.product(form));
        return pages.redirect(Urls.of("/composite/products/{}", name), "The product is saved.");
    }

    private View productView(String name) {
        var newestFirst = new ListQuery(null, "-version", pages.listQuery().after(), VERSIONS_SHOWN);
        return pages.view(
                Templates.product(products().get(name), products().versions(name, newestFirst), lineOf(name)));
    }

    private @Nullable LineView lineOf(String product) {
        return lines().list(ListQuery.first(1), product).items().stream()
                .findFirst()
                .orElse(null);
    }

    private View settingsView(@Nullable ProductView product) {
        return pages.view(Templates.settings(
                product,
                product == null,
                product == null ? "/composite/new-product" : Urls.of("/composite/products/{}/settings", product.name()),
                product == null ? QualificationSettings.DEFAULTS : product.settings(),
                choices.samples("samples"),
                Stream.of(ProductType.values())
                        .map(type -> new Option(Formats.key(type), type.name()))
                        .toList(),
                List.of(Distribution.NORMAL, Distribution.LOGNORMAL, Distribution.NONPARAMETRIC),
                List.of(CompositeProperty.values())));
    }

    private ProductsClient products() {
        return clients.of(ProductsClient.class);
    }

    private LinesClient lines() {
        return clients.of(LinesClient.class);
    }
}
