package org.gradewatch.api.composite;

import java.util.List;
import java.util.Objects;
import org.gradewatch.api.Editable;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.jspecify.annotations.Nullable;

/** The samples and settings that a composite lumber product is qualified from. */
public record ProductDefinition(
        List<String> samples, @Nullable QualificationSettings settings) implements Editable {
    public QualificationSettings settingsOrDefaults() {
        return Objects.requireNonNullElse(settings, QualificationSettings.DEFAULTS);
    }

    @Override
    public ProductDefinition editable() {
        return new ProductDefinition(samples, settingsOrDefaults());
    }
}
