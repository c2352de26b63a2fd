package org.gradewatch.standards.d1990.comparison;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The dry design value that a sample would support by itself, beside the published one (D1990 X11.3.3).
 *
 * @param symbol Fb, Ft, Fc or E
 * @param supportedPsi null when the sample is too small to support any
 * @param atLeast true when pieces that survived a proof load make the supported value a lower bound; otherwise null
 * @param approvedOn the day of approval, if {@code publishedPsi} is the approved value in force and not a derived one
 */
public record DesignValueSupport(
        String symbol,
        @Nullable Double publishedPsi,
        @Nullable Double supportedPsi,
        @Nullable Boolean atLeast,
        @Nullable LocalDate approvedOn) {

    /** Beside a derived value. */
    public DesignValueSupport(
            String symbol, @Nullable Double publishedPsi, @Nullable Double supportedPsi, @Nullable Boolean atLeast) {
        this(symbol, publishedPsi, supportedPsi, atLeast, null);
    }

    /** A value that no proof load limits. */
    public DesignValueSupport(String symbol, @Nullable Double publishedPsi, @Nullable Double supportedPsi) {
        this(symbol, publishedPsi, supportedPsi, null);
    }

    /**
     * For a cell that has a published value but no baseline pieces. The settings name the cell.
     *
     * @param study the version's pieces, which give the moisture normalizers
     */
    public static DesignValueSupport of(
            List<Specimen> sample, Property property, ComparisonSettings settings, List<Specimen> study) {
        String symbol = DesignValues.of(property)
                .orElseThrow(
                        () -> new InvalidInputException("property", "no design value rests on " + property.label()))
                .label();
        Grade grade = settings.grade();
        NominalSize size = settings.size();
        if (grade == null || size == null) {
            throw new InvalidInputException("grade", "name the cell's grade and size");
        }
        var cell = new ComparedCell(grade, size);
        List<String> species = Objects.requireNonNullElse(settings.species(), Map.<Property, List<String>>of())
                .getOrDefault(property, List.of());
        List<Specimen> measured = sample.stream()
                .filter(piece -> cell.holds(piece) && (species.isEmpty() || species.contains(piece.species())))
                .filter(piece -> SpecimenAdjuster.unadjusted(piece, property) != null)
                .toList();
        Map<Property, Double> published = settings.publishedPsi();
        Double publishedPsi = published == null ? null : published.get(property);
        DesignValueSupport support = measured.isEmpty()
                ? new DesignValueSupport(symbol, publishedPsi, null)
                : new SampleDerivation(study, cell, settings)
                        .of(measured)
                        .values()
                        .support(property, symbol, publishedPsi);
        return support.approved(settings.approvedOn(property));
    }

    DesignValueSupport approved(@Nullable LocalDate day) {
        return new DesignValueSupport(symbol, publishedPsi, supportedPsi, atLeast, day);
    }

    /** What the value that is watched against is called: "approved" or "published". */
    public String source() {
        return approvedOn == null ? "published" : "approved";
    }

    /** Whether a value is published that this sample does not bear out. */
    public boolean fallsShort() {
        return publishedPsi != null && (supportedPsi == null || supportedPsi < publishedPsi);
    }

    Message summary() {
        if (supportedPsi == null) {
            return Message.of("The sample is too small to support a value of {}.", symbol);
        }
        String relation = Boolean.TRUE.equals(atLeast) ? "of at least" : "=";
        Message supports =
                Message.of("The sample supports {} {} {supported}", symbol, relation, Quantity.psi(supportedPsi));
        return publishedPsi == null
                ? supports.then(".")
                : Message.of(
                        approvedOn == null
                                ? "{}; the design value is {published}."
                                : "{}; the approved value is {published}.",
                        supports,
                        Quantity.psi(publishedPsi));
    }
}
