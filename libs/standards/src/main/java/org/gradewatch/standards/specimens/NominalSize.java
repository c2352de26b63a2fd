package org.gradewatch.standards.specimens;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * A size of dimension lumber in nominal inches, such as 2x4. A metric section that is no dressed size, such as 45x145,
 * is held in its own millimetres.
 */
public record NominalSize(int thickness, int width) implements Comparable<NominalSize> {
    private static final Map<Integer, Double> DRESSED_IN =
            Map.of(2, 1.5, 3, 2.5, 4, 3.5, 5, 4.5, 6, 5.5, 8, 7.25, 10, 9.25, 12, 11.25, 14, 13.25);
    private static final int THICKEST = 4;
    private static final int THINNEST_MM = 30;
    private static final int THICKEST_MM = 105;
    private static final int WIDEST_MM = 360;
    private static final String DIMENSION = "(\\d{1,3}(?:\\.\\d{1,2})?)\\h*(?:\"|in\\.?|mm)?";
    private static final String BY = "\\h*(?:x|×|\\*|by)\\h*";
    private static final String LENGTH = "(?:" + BY
            + "|\\h*-\\h*)\\d{1,5}(?:\\.\\d{1,3}|[- ]\\d{1,2}/\\d{1,2})?\\h*(?:['’′\"]|ft\\.?|feet|foot|in\\.?|[mc]?m)?";
    private static final Pattern TYPED =
            Pattern.compile("\\h*" + DIMENSION + BY + DIMENSION + "(?:" + LENGTH + ")?\\h*", Pattern.CASE_INSENSITIVE);
    private static final Comparator<NominalSize> ORDER = Comparator.comparingDouble(NominalSize::dressedThicknessIn)
            .thenComparingDouble(NominalSize::dressedWidthIn);

    public NominalSize {
        boolean known = thickness > THICKEST
                ? thickness >= THINNEST_MM
                        && thickness <= THICKEST_MM
                        && width <= WIDEST_MM
                        && dressedTo(thickness / Units.MM_PER_INCH, width / Units.MM_PER_INCH)
                                .isEmpty()
                : DRESSED_IN.containsKey(thickness) && DRESSED_IN.containsKey(width);
        if (!known || thickness > width) {
            throw unknown(thickness + "x" + width);
        }
    }

    /**
     * Reads a nominal size ({@code 2 × 4}), a dressed one in inches or millimetres ({@code 38x89}), or another metric
     * section. A length after it ({@code 2x4x8}) is the board's and not the span, so it is passed over.
     */
    public static NominalSize parse(String text) {
        Matcher typed = TYPED.matcher(text);
        if (!typed.matches()) {
            throw unknown(text);
        }
        double thickness = Double.parseDouble(typed.group(1));
        double width = Double.parseDouble(typed.group(2));
        if (thickness <= THICKEST && thickness == Math.rint(thickness) && width == Math.rint(width)) {
            return new NominalSize((int) thickness, (int) width);
        }
        if (thickness < THINNEST_MM) {
            return dressedTo(thickness, width).orElseThrow(() -> unknown(text));
        }
        int thicknessMm = (int) Math.round(thickness);
        int widthMm = (int) Math.round(width);
        return dressedTo(thickness / Units.MM_PER_INCH, width / Units.MM_PER_INCH)
                .or(() -> dressedTo(thicknessMm / Units.MM_PER_INCH, widthMm / Units.MM_PER_INCH))
                .orElseGet(() -> new NominalSize(thicknessMm, widthMm));
    }

    private static Optional<NominalSize> dressedTo(double thicknessIn, double widthIn) {
        return nominalOf(thicknessIn)
                .filter(thickness -> thickness <= THICKEST)
                .flatMap(thickness -> nominalOf(widthIn).map(width -> new NominalSize(thickness, width)));
    }

    private static Optional<Integer> nominalOf(double dressedIn) {
        return DRESSED_IN.entrySet().stream()
                .filter(size -> Math.abs(size.getValue() - dressedIn) < 1 / Units.MM_PER_INCH)
                .map(Map.Entry::getKey)
                .findAny();
    }

    private static InvalidInputException unknown(String text) {
        return new InvalidInputException(
                "size",
                "\"" + text + "\" is not a size of dimension lumber: give thickness by width, such as 2x4 or 38x89,"
                        + " with a nominal thickness of 2 to 4 and a nominal width of 2, 3, 4, 5, 6, 8, 10, 12 or 14, or a metric section 30 to 105 mm thick and up to 360 mm wide");
    }

    /** Whether {@link #thickness} and {@link #width} are millimetres. */
    public boolean metric() {
        return thickness > THICKEST;
    }

    /** 2, 3 or 4. A metric section counts with the dressed thickness that is nearest to its own. */
    public int nominalThicknessIn() {
        return metric() ? (int) Math.min(THICKEST, Math.floor(dressedThicknessIn()) + 1) : thickness;
    }

    public double dressedThicknessIn() {
        return dressed(thickness);
    }

    public double dressedWidthIn() {
        return dressed(width);
    }

    private double dressed(int face) {
        return metric() ? face / Units.MM_PER_INCH : Objects.requireNonNull(DRESSED_IN.get(face));
    }

    @Override
    public int compareTo(NominalSize other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return thickness + "x" + width;
    }
}
