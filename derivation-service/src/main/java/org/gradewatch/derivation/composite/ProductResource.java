package org.gradewatch.derivation.composite;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductPublishRequest;
import org.gradewatch.api.composite.ProductSummary;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.composite.ProductView;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/products")
@Tag(name = "Products")
@Transactional
public class ProductResource {
    private final Products products;
    private final ProductVersions versions;
    private final ProductPublishing publishing;
    private final HeldSamples held;
    private final Caller caller;
    private final HeldPieces pieces;
    private final SignOffs signOffs;

    ProductResource(
            Products products,
            ProductVersions versions,
            ProductPublishing publishing,
            HeldSamples held,
            Caller caller,
            HeldPieces pieces,
            SignOffs signOffs) {
        this.signOffs = signOffs;
        this.products = products;
        this.versions = versions;
        this.publishing = publishing;
        this.held = held;
        this.caller = caller;
        this.pieces = pieces;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listProducts", summary = "List the composite lumber products")
    public Page<ProductSummary> list(@BeanParam ListQuery query, @QueryParam("published") @Nullable String published) {
        return products.page(Filters.yesOrNo("published", published), query);
    }

    @PUT
    @Path("{product}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "putProduct", summary = "Set the samples and settings that a product is qualified from")
    public RestResponse<ProductView> put(@PathParam("product") String product, ProductDefinition definition) {
        boolean created = products.put(product, definition, caller.name());
        return RestResponse.status(created ? RestResponse.Status.CREATED : RestResponse.Status.OK, show(product));
    }

    @GET
    @Path("{product}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getProduct", summary = "Show a product's draft qualification and its latest version")
    public ProductView show(@PathParam("product") String product) {
        ProductDefinition definition = products.require(product);
        ProductDraft draft = ProductDraft.of(definition, held, pieces, versions.reduced(product));
        return new ProductView(
                product,
                definition.samples(),
                definition.settingsOrDefaults(),
                draft.inputs(),
                draft.digest(),
                draft.result(),
                draft.problemText(),
                draft.problemWording(),
                versions.latest(product).orElse(null));
    }

    @POST
    @Path("{product}/versions")
    @ResponseStatus(201)
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "publishProductVersion", summary = "Publish the draft as a version")
    public ProductVersion publish(@PathParam("product") String product, ProductPublishRequest request) {
        return version(product, publishing.publish(product, request, caller.name()));
    }

    @GET
    @Path("{product}/versions")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listProductVersions", summary = "List a product's versions, oldest first")
    public Page<ProductVersion> versions(@PathParam("product") String product, @BeanParam ListQuery query) {
        products.require(product);
        return versions.page(product, query);
    }

    @GET
    @Path("{product}/versions/{version}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getProductVersion",
            summary = "Show one version, with its working and its values in force")
    public ProductVersion version(@PathParam("product") String product, @PathParam("version") int version) {
        return versions.find(Names.require("product", product), version)
                .orElseThrow(() -> Problem.notFound("The product " + product + " has no version " + version + "."));
    }

    @POST
    @Path("{product}/versions/{version}/sign-offs")
    @RolesAllowed(Roles.APPROVER)
    @Operation(operationId = "signOffProductVersion", summary = "Sign off a version that another person published")
    @APIResponse(responseCode = "201", description = "The sign-off")
    @APIResponse(responseCode = "200", description = "The caller's earlier sign-off, which stands")
    @APIResponse(
            responseCode = "409",
            description = "The caller published it, or a required check that did not run has no reason")
    public RestResponse<SignOff> signOff(
            @PathParam("product") String product, @PathParam("version") int version, @Nullable SignOffRequest request) {
        return signOffs.take(SignOffCase.of(version(product, version)), request).answer();
    }
}
