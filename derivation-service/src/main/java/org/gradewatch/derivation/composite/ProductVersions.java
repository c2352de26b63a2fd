package org.gradewatch.derivation.composite;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.Page;
import org.gradewatch.api.composite.ProductInput;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.events.ProductionEvaluated;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.ValueInForce;

/** The stored versions of products. */
@Singleton
class ProductVersions {
    private static final String ALL = """
            select product, version, summary, result, published_values,
              (select event from product_evaluation later
               where (later.product, later.version) = (published.product, published.version)
               order by evaluation desc limit 1) as evaluation,
              (select coalesce(json_agg(event order by sample, specimen_id), '[]') from product_version_void voided
               where (voided.product, voided.version) = (published.product, published.version)) as voids
            from product_version published""";
    private static final String SELECT = ALL + " where product = ? ";

    private final Sql sql;
    private final VersionRuleChanges ruleChanges;
    private final SignOffs signOffs;

    ProductVersions(Sql sql, VersionRuleChanges ruleChanges, SignOffs signOffs) {
        this.signOffs = signOffs;
        this.sql = sql;
        this.ruleChanges = ruleChanges;
    }

    void add(ProductVersion.Publication publication, Qualification result) {
        sql.update(
                "insert into product_version values (?, ?, ?::text[], ?::json, ?::json, ?::json)",
                publication.product(),
                publication.version(),
                publication.samples().stream().map(ProductInput::sample).toArray(String[]::new),
                Json.text(publication),
                Json.text(result),
                Json.text(result.valuesInForce()));
    }

    Optional<ProductVersion> find(String product, int version) {
        return sql.first(SELECT + "and version = ?", row -> version(row, true), product, version);
    }

    Optional<ProductVersion> latest(String product) {
        return sql.first(SELECT + "order by version desc limit 1", row -> version(row, false), product);
    }

    Page<ProductVersion> page(String product, ListQuery query) {
        return Listing.oldestFirst(ALL, "version")
                .where("product = ?", product)
                .searching("summary ->> 'published_by'")
                .sortable("version", "version")
                .page(sql, query, row -> version(row, false));
    }

    /** Those whose values production has lowered, each with its result. */
    List<ProductVersion> reduced(String product) {
        return sql.list(SELECT + "order by version", row -> version(row, false), product).stream()
                .filter(version -> version.reducedBy() != null)
                .flatMap(version -> find(product, version.publication().version()).stream())
                .toList();
    }

    /** That of the latest version that names one. */
    Optional<String> plant(String product) {
        return sql.first("""
                select result ->> 'plant' as plant from product_version
                where product = ? and result ->> 'plant' is not null order by version desc limit 1""", row -> row.text("plant"), product);
    }

    List<ProductVersion.Publication> using(String sample) {
        return sql.list(
                "select summary from product_version where samples @> array[?::text]",
                row -> row.json("summary", ProductVersion.Publication.class),
                sample);
    }

    /** Drops the marks of the sample's other amendments, which have been undone or overtaken. */
    void keepMarks(ProductVersion.Publication version, String sample, List<Amendment> current) {
        sql.update(
                """
                delete from product_version_void where product = ? and version = ? and sample = ?
                  and (specimen_id, sequence) not in (select * from unnest(?::text[], ?::int[]))""",
                version.product(),
                version.version(),
                sample,
                current.stream().map(Amendment::specimenId).toArray(String[]::new),
                current.stream().mapToInt(Amendment::turn).toArray());
    }

    /** Answers whether it was not noted before. */
    boolean noteVoid(ProductVersion.Publication version, Amendment voided) {
        return sql.update(
                        "insert into product_version_void values (?, ?, ?, ?, ?::json, ?) on conflict do nothing",
                        version.product(),
                        version.version(),
                        voided.sample(),
                        voided.specimenId(),
                        Json.text(voided),
                        voided.turn())
                == 1;
    }

    void noteEvaluation(ProductionEvaluated event) {
        sql.update(
                "insert into product_evaluation values (?, ?, ?, ?::json) on conflict do nothing",
                event.product(),
                event.version(),
                event.evaluation(),
                Json.text(event));
    }

    private ProductVersion version(Row row, boolean withResult) {
        ProductVersion.Publication publication = row.json("summary", ProductVersion.Publication.class);
        Qualification result = row.json("result", Qualification.class);
        List<ValueInForce> published = List.of(row.json("published_values", ValueInForce[].class));
        Optional<ProductionEvaluated> reduction = Optional.ofNullable(
                        row.jsonOrNull("evaluation", ProductionEvaluated.class))
                .filter(evaluation -> !evaluation.values().equals(published));
        List<Amendment> voids = List.of(row.json("voids", Amendment[].class));
        return new ProductVersion(
                publication,
                reduction.map(ProductionEvaluated::values).orElse(published),
                reduction.map(ProductionEvaluated::line).orElse(null),
                !voids.isEmpty(),
                voids,
                ruleChanges.of(publication, result),
                withResult ? result : null,
                signOffs.of(publication.signOffSubject()));
    }
}
