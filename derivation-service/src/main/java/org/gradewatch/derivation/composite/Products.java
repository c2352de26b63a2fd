package org.gradewatch.derivation.composite;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductSummary;
import org.gradewatch.events.Json;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.repeats.Precondition;
import org.jspecify.annotations.Nullable;

/** The stored products. */
@Singleton
class Products implements PanacheRepositoryBase<StoredProduct, String> {
    private static final int MOST_SAMPLES = 200;

    private final Sql sql;
    private final Precondition precondition;
    private final AuditTrail trail;

    Products(Sql sql, Precondition precondition, AuditTrail trail) {
        this.trail = trail;
        this.sql = sql;
        this.precondition = precondition;
    }

    /** Whatever changes or publishes a product, on any replica, holds this lock until its transaction ends. */
    void lock(String name) {
        sql.lock("product " + Names.require("product", name));
    }

    ProductDefinition require(String name) {
        return findByIdOptional(Names.require("product", name))
                .map(StoredProduct::definition)
                .orElseThrow(() -> Problem.notFound("There is no product " + name + "."));
    }

    /** Answers whether the product is new. */
    boolean put(String name, ProductDefinition definition, String by) {
        String json = Json.text(checked(definition));
        lock(name);
        StoredProduct found = findById(name);
        precondition.check("The product " + name, found == null ? null : found.definition());
        ProductDefinition before = found == null ? null : found.definition();
        StoredProduct product = found != null ? found : new StoredProduct();
        product.name = name;
        product.definitionJson = json;
        persistAndFlush(product);
        trail.recordIfChanged(by, Change.saved("product", before, product.definition(), "products", name));
        return found == null;
    }

    Page<ProductSummary> page(@Nullable Boolean published, ListQuery query) {
        return Listing.byName(
                        "select *, (select max(version) from product_version where product = name) as latest from product",
                        "name")
                .where("(latest is not null) = ?", published)
                .searching("definition ->> 'samples'")
                .sortable("name", "name")
                .sortable("latest_version", "latest")
                .page(
                        sql,
                        query,
                        row -> new ProductSummary(
                                row.text("name"),
                                row.json("definition", ProductDefinition.class).samples(),
                                row.integerOrNull("latest")));
    }

    /** In a form that does not depend on how the request was ordered. */
    private static ProductDefinition checked(ProductDefinition definition) {
        List<String> samples = definition.samples();
        if (samples.isEmpty() || samples.size() > MOST_SAMPLES) {
            throw Problem.invalid("samples", "Name from 1 to " + MOST_SAMPLES + " samples.");
        }
        return new ProductDefinition(
                samples.stream()
                        .map(name -> Names.require("sample", name))
                        .distinct()
                        .sorted()
                        .toList(),
                definition.settingsOrDefaults());
    }
}
