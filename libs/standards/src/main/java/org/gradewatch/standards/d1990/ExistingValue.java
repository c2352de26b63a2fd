package org.gradewatch.standards.d1990;

import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A characteristic value that a species group already has, before a species is added (10.2.2, 10.3.2). */
public record ExistingValue(Grade grade, Property property, Statistic statistic, Double valuePsi) {

    public ExistingValue(
            @Nullable Grade grade,
            @Nullable Property property,
            @Nullable Statistic statistic,
            @Nullable Double valuePsi) {
        this.grade = SettingChecks.required("existing_values.grade", grade);
        this.property = SettingChecks.required("existing_values.property", property);
        this.statistic = SettingChecks.required("existing_values.statistic", statistic);
        if (!Measure.ALL.contains(new Measure(this.property, this.statistic))) {
            throw new InvalidInputException(
                    "existing_values",
                    "give the tolerance_limit of mor, uts or ucs, or the mean, median or tolerance_limit of moe");
        }
        String field = "existing_values.value_psi";
        boolean moe = this.property == Property.MOE;
        this.valuePsi =
                SettingChecks.within(field, SettingChecks.required(field, valuePsi), moe ? 1e5 : 100, moe ? 5e6 : 3e4);
    }
}
