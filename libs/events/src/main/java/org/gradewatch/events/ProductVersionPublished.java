package org.gradewatch.events;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.ValueInForce;
import org.jspecify.annotations.Nullable;

/**
 * An engineer published the design values of a composite lumber product (D5456 Section 7).
 *
 * @param specimenProduct the product as its specimens name it
 * @param distribution as the settings chose it, if they did
 * @param samples those of the qualification, which are never judged as production
 * @param plant as the specimens name their mill, or as the settings chose it
 */
public record ProductVersionPublished(
        String product,
        int version,
        String digest,
        @Nullable String specimenProduct,
        @Nullable Distribution distribution,
        List<String> samples,
        List<ValueInForce> values,
        String publishedBy,
        Instant publishedAt,
        @Nullable String plant)
        implements Event {
    public static final EventType<ProductVersionPublished> TYPE = new EventType<>(
            "org.gradewatch.product-version-published.v1", Topic.DESIGN_VALUES, ProductVersionPublished.class);

    public ProductVersionPublished {
        Objects.requireNonNull(product, "product");
        samples = List.copyOf(samples);
        values = List.copyOf(values);
    }

    /** Of a plant that is not named. */
    public ProductVersionPublished(
            String product,
            int version,
            String digest,
            @Nullable String specimenProduct,
            @Nullable Distribution distribution,
            List<String> samples,
            List<ValueInForce> values,
            String publishedBy,
            Instant publishedAt) {
        this(product, version, digest, specimenProduct, distribution, samples, values, publishedBy, publishedAt, null);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return product;
    }
}
