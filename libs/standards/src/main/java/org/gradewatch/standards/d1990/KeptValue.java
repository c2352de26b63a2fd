package org.gradewatch.standards.d1990;

import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A dry design value that the engineer keeps below the derived one. It never raises a value.
 *
 * @param size null for every size of the grade
 * @param property Fb, Ft, Fc or E
 */
public record KeptValue(
        Grade grade, @Nullable NominalSize size, AllowableProperty property, Double valuePsi, String reason) {
    private static final int LONGEST_REASON = 500;

    public KeptValue(
            @Nullable Grade grade,
            @Nullable NominalSize size,
            @Nullable AllowableProperty property,
            @Nullable Double valuePsi,
            @Nullable String reason) {
        this.grade = SettingChecks.required("kept_values.grade", grade);
        this.size = size;
        this.property = SettingChecks.required("kept_values.property", property);
        if (!ApprovedValue.PROPERTIES.contains(this.property)) {
            throw new InvalidInputException(
                    "kept_values.property", "keep fb, ft, fc or e: the other values follow from those");
        }
        String field = "kept_values.value_psi";
        this.valuePsi = ApprovedValue.possible(field, this.property, SettingChecks.required(field, valuePsi));
        if (reason == null
                || reason.isBlank()
                || reason.length() > LONGEST_REASON
                || reason.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException(
                    "kept_values.reason",
                    "say why " + this.property.label() + " of " + this.grade + " is kept lower, in one line of up to "
                            + LONGEST_REASON + " characters");
        }
        this.reason = reason.strip();
    }

    /** Such as "Fb of No.2 2x4". */
    public String subject() {
        return property.label() + " of " + grade + (size == null ? " in every size" : " " + size);
    }
}
