package org.gradewatch.api.composite;

import java.util.List;
import org.gradewatch.api.Editable;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * A product with its draft qualification.
 *
 * @param draft what {@code qualify} prints, with the checks of the samples themselves
 * @param problem why there is no draft, as "field: cause"
 * @param problemWording the same, for a reader
 */
public record ProductView(
        String name,
        List<String> samples,
        QualificationSettings settings,
        List<ProductInput> inputs,
        String digest,
        @Nullable Qualification draft,
        @Nullable String problem,
        @Nullable Message problemWording,
        @Nullable ProductVersion latest)
        implements Editable {
    @Override
    public ProductDefinition editable() {
        return new ProductDefinition(samples, settings);
    }

    public boolean draftIsPublished() {
        return latest != null && latest.publication().digest().equals(digest);
    }
}
