package org.gradewatch.reporting.composite;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductPublishRequest;
import org.gradewatch.api.composite.ProductSummary;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.composite.ProductView;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.platform.lists.ListQuery;
import org.jspecify.annotations.Nullable;

/** Derivation's composite products and their versions. */
@Path("/api/v1/products")
public interface ProductsClient {
    @GET
    Page<ProductSummary> list(@BeanParam ListQuery query, @QueryParam("published") @Nullable String published);

    @GET
    @Path("{product}")
    ProductView get(@PathParam("product") String product);

    @PUT
    @Path("{product}")
    ProductView put(@PathParam("product") String product, ProductDefinition definition);

    @POST
    @Path("{product}/versions")
    ProductVersion publish(@PathParam("product") String product, ProductPublishRequest request);

    /** Without their results. */
    @GET
    @Path("{product}/versions")
    Page<ProductVersion> versions(@PathParam("product") String product, @BeanParam ListQuery query);

    @GET
    @Path("{product}/versions/{version}")
    ProductVersion version(@PathParam("product") String product, @PathParam("version") int version);

    @POST
    @Path("{product}/versions/{version}/sign-offs")
    SignOff signOff(@PathParam("product") String product, @PathParam("version") int version, SignOffRequest request);
}
