package org.gradewatch.files.internal.approved;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A column of Fb, Ft, Fc or E. One that names no unit is in psi. */
record ValueColumn(int index, String label, AllowableProperty property, double psiPerUnit) {
    /** The whole name must fit, so that Fc perpendicular, Emin and Fb flatwise are never taken for Fc, E and Fb. */
    private static final Pattern NAME =
            Pattern.compile("(fb|ft|fc|e)(?:parallel)?(psi|ksi|mpa|gpa|mpsi|millionpsi|x?106psi)?");

    static Optional<ValueColumn> named(int index, String label) {
        Matcher name = NAME.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_()\\[\\],^×∥|-]", ""));
        if (!name.matches()) {
            return Optional.empty();
        }
        double psiPerUnit = switch (Objects.requireNonNullElse(name.group(2), "psi")) {
            case "psi" -> 1;
            case "ksi" -> 1000;
            case "mpa" -> Units.PSI_PER_MPA;
            case "gpa" -> 1000 * Units.PSI_PER_MPA;
            default -> 1_000_000;
        };
        return Optional.of(new ValueColumn(
                index, label, AllowableProperty.valueOf(name.group(1).toUpperCase(Locale.ROOT)), psiPerUnit));
    }

    /** The two readings of 1,500 lie a thousandfold apart, so at most one is a possible value. */
    @Nullable
    Double psi(RawRow row) {
        String text = Cells.tidy(row.cell(index));
        if (Cells.isMissing(text)) {
            return null;
        }
        String cell = Cells.quoted(text) + " under " + Cells.quoted(label);
        TypedNumber number = TypedNumber.of(text);
        if (number == null || !number.suffix().isEmpty()) {
            throw new InvalidInputException("file", cell + " is not a number");
        }
        return Stream.concat(
                        Stream.ofNullable(number.withPoint()),
                        row.isStored(index) ? Stream.empty() : Stream.ofNullable(number.withComma()))
                .map(figure -> figure * psiPerUnit)
                .filter(psi -> ApprovedValue.isPossible(property, psi))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "file",
                        cell + " is no possible " + property.label() + ". Name its unit in the header, as in "
                                + property.label() + " (MPa)"));
    }
}
