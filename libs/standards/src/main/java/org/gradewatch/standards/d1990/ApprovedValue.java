package org.gradewatch.standards.d1990;

import java.util.List;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** One grade and size's dry design values in force, as the lumber authority approved them. One that is not given is null. */
public record ApprovedValue(
        Grade grade,
        NominalSize size,
        @Nullable Double fbPsi,
        @Nullable Double ftPsi,
        @Nullable Double fcPsi,
        @Nullable Double ePsi) {
    /** The values that rest on tests directly. */
    public static final List<AllowableProperty> PROPERTIES =
            List.of(AllowableProperty.FB, AllowableProperty.FT, AllowableProperty.FC, AllowableProperty.E);

    public ApprovedValue {
        SettingChecks.required("values.grade", grade);
        SettingChecks.required("values.size", size);
        if (fbPsi == null && ftPsi == null && fcPsi == null && ePsi == null) {
            throw new InvalidInputException("values", grade + " " + size + " has none of Fb, Ft, Fc and E");
        }
        fbPsi = checked(grade, size, AllowableProperty.FB, fbPsi);
        ftPsi = checked(grade, size, AllowableProperty.FT, ftPsi);
        fcPsi = checked(grade, size, AllowableProperty.FC, fcPsi);
        ePsi = checked(grade, size, AllowableProperty.E, ePsi);
    }

    /** Whether sawn lumber can have such a value. The range is narrow enough to catch a figure in the wrong unit. */
    public static boolean isPossible(AllowableProperty property, double psi) {
        return psi >= least(property) && psi <= most(property);
    }

    public @Nullable Double value(AllowableProperty property) {
        return switch (property) {
            case FB -> fbPsi;
            case FT -> ftPsi;
            case FC -> fcPsi;
            case E -> ePsi;
            default -> null;
        };
    }

    static double possible(String field, AllowableProperty property, double psi) {
        return SettingChecks.within(field, psi, least(property), most(property));
    }

    private static @Nullable Double checked(
            Grade grade, NominalSize size, AllowableProperty property, @Nullable Double psi) {
        if (psi != null && !isPossible(property, psi)) {
            throw new InvalidInputException(
                    "values",
                    Message.of(
                            "{} of {} {} must be from {least} to {most}. Check its unit.",
                            property.label(),
                            grade,
                            size,
                            Quantity.psi(least(property)),
                            Quantity.psi(most(property))));
        }
        return psi == null ? null : Math.rint(psi);
    }

    private static double least(AllowableProperty property) {
        return property == AllowableProperty.E ? 100_000 : 50;
    }

    private static double most(AllowableProperty property) {
        return property == AllowableProperty.E ? 5_000_000 : 6_000;
    }
}
