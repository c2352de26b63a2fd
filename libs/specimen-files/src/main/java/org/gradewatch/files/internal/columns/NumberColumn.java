package org.gradewatch.files.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.PossibleRange;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A column of measurements. One decimal mark holds for all of it. */
public final class NumberColumn extends Column {
    private static final Pattern ONE_IN = Pattern.compile("^1\\h*(?::|/|in)\\h*", Pattern.CASE_INSENSITIVE);
    private static final int AMBIGUOUS_CELLS_WEIGHED = 200;
    private static final int MOST_SHARED = 1 << 10;

    private final PossibleRange range;
    private final @Nullable Unit unit;
    private final @Nullable DecimalMark statedMark;
    private int withPoint;
    private int withComma;
    private int ambiguous;
    private int possibleWithPoint;
    private int possibleWithComma;
    private @Nullable String firstAmbiguous;
    private boolean bareNumbers;
    private DecimalMark mark = DecimalMark.POINT;
    private boolean undecided;
    private int cells;
    private @Nullable Double[] shared = new Double[1];

    NumberColumn(int index, String name, Meaning meaning, StatedOptions stated) {
        super(index, name, meaning);
        range = new PossibleRange(meaning.field(), stated.allowLowStrength());
        unit = meaning.unit() == null && meaning.field().takes(Unit.PCT) ? Unit.PCT : meaning.unit();
        statedMark = stated.decimalMark();
    }

    @Override
    void observeValue(String text, boolean stored) {
        cells++;
        if (stored) {
            bareNumbers = true;
            return;
        }
        if (TypedNumber.quick(text, '.') != null) {
            bareNumbers = true;
            int point = text.indexOf('.');
            if (point < 0) {
                return;
            }
            if (point > 3 || text.length() - point != 4 || text.charAt(0) == '0') {
                withPoint++;
                return;
            }
            if (ambiguous >= AMBIGUOUS_CELLS_WEIGHED) {
                return;
            }
        }
        TypedNumber number = typed(text);
        if (number != null) {
            bareNumbers |= number.suffix().isEmpty();
            withPoint += number.withComma() == null ? 1 : 0;
            withComma += number.withPoint() == null ? 1 : 0;
            weigh(text, number);
        }
    }

    private void weigh(String text, TypedNumber number) {
        if (number.isAmbiguous() && ambiguous++ < AMBIGUOUS_CELLS_WEIGHED) {
            firstAmbiguous = firstAmbiguous == null ? text : firstAmbiguous;
            possibleWithPoint += isPossible(number.withPoint()) ? 1 : 0;
            possibleWithComma += isPossible(number.withComma()) ? 1 : 0;
        }
    }

    private boolean isPossible(@Nullable Double value) {
        return value != null && range.holds(held(value, unit));
    }

    boolean shows(DecimalMark candidate) {
        return (candidate == DecimalMark.POINT ? withPoint : withComma) > 0;
    }

    /** The column's own telling numbers decide; then the file's; then its format; then what wood can be. */
    @Override
    void settle(Conventions conventions) {
        shared = new Double[cells > MOST_SHARED ? MOST_SHARED : 1];
        if (statedMark != null) {
            mark = statedMark;
        } else if (withPoint + withComma > 0) {
            mark = withComma > withPoint ? DecimalMark.COMMA : DecimalMark.POINT;
            undecided = withPoint > 0 && withComma > 0 && possibleWithPoint > 0 && possibleWithComma > 0;
        } else if (conventions.shown() != null) {
            mark = conventions.shown();
        } else if (!conventions.pointCustomary()) {
            mark = possibleWithComma > possibleWithPoint ? DecimalMark.COMMA : DecimalMark.POINT;
            undecided = possibleWithPoint > 0 && possibleWithComma > 0;
        }
    }

    @Override
    boolean lacksUnit() {
        return meaning().unclear() != null || (bareNumbers && unit == null && field().needsUnit());
    }

    @Override
    public @Nullable InvalidInputException question() {
        if (lacksUnit()) {
            return new InvalidInputException("map", unitQuestion());
        }
        return undecided ? new InvalidInputException("decimal-mark", markQuestion()) : null;
    }

    private String unitQuestion() {
        String unclear = meaning().unclear();
        List<String> others = field().units().stream().skip(1).map(field()::key).toList();
        return "column " + Cells.quoted(name())
                + (unclear == null
                        ? " has no unit"
                        : " says " + Cells.quoted(unclear) + ", which does not settle its unit")
                + ". Say which with " + mapTo(field().key())
                + (others.isEmpty() ? "" : " (or " + String.join(", ", others) + ")")
                + ", or leave it out with " + mapTo("ignore");
    }

    private String markQuestion() {
        return Cells.quoted(String.valueOf(firstAmbiguous)) + " in column " + Cells.quoted(name())
                + " can be read with a decimal point or a decimal comma. Say which with --decimal-mark point or"
                + " --decimal-mark comma";
    }

    @Override
    Object readValue(String text, boolean stored) {
        Double value = undecided ? null : TypedNumber.quick(text, stored || mark == DecimalMark.POINT ? '.' : ',');
        Unit cellUnit = unit;
        if (value == null) {
            TypedNumber number = typed(text);
            if (number == null || (number.fraction() && !field().takes(Unit.IN))) {
                throw notANumber(text);
            }
            cellUnit = unitOf(number, text);
            value = valueOf(number, text, stored);
        }
        if (meaning().unclear() != null || (cellUnit == null && field().needsUnit())) {
            throw bad(unitQuestion());
        }
        double held = held(value, cellUnit);
        if (!range.holds(held)) {
            throw bad(range.objection(text, value, cellUnit));
        }
        return share(held);
    }

    private @Nullable Unit unitOf(TypedNumber number, String text) {
        if (number.suffix().isEmpty()) {
            return unit;
        }
        Unit written = Unit.named(number.suffix());
        if (!field().takes(written)) {
            throw notANumber(text);
        }
        if (unit != null && written != unit) {
            throw bad(Cells.quoted(text) + " is in " + written + ", but its column is in " + unit);
        }
        return written;
    }

    private double valueOf(TypedNumber number, String text, boolean stored) {
        if (undecided && !stored && number.isAmbiguous()) {
            throw bad(markQuestion());
        }
        Double value = number.with(stored ? DecimalMark.POINT : mark);
        if (value == null) {
            throw bad(Cells.quoted(text) + " does not fit its column, which is read with a decimal " + mark);
        }
        return value;
    }

    private InvalidInputException notANumber(String text) {
        return bad(Cells.quoted(text)
                + (text.startsWith("=")
                        ? " is a formula with no saved value: open the file in a spreadsheet and save it again"
                        : " is not a number")
                + (field().isResult() && (text.startsWith(">") || text.startsWith("≥") || text.endsWith("+"))
                        ? ". For a piece that survived a proof load, give the number alone, and no under broke"
                        : ""));
    }

    private @Nullable TypedNumber typed(String text) {
        return TypedNumber.of(
                field() == Field.SLOPE_OF_GRAIN ? ONE_IN.matcher(text).replaceFirst("") : text);
    }

    /** Rigs differ in the sign that they give to a load. */
    private double held(double value, @Nullable Unit in) {
        double size = field().isLoad() ? Math.abs(value) : value + 0.0;
        return in == null ? size : in.toHeld(size);
    }

    /** A long file repeats a few spans, temperatures and moistures, which need be in memory only once. */
    private Double share(double value) {
        int slot = ((Double.hashCode(value) * 0x9E3779B9) >>> 16) & (shared.length - 1);
        Double known = shared[slot];
        if (known == null || known != value) {
            known = value;
            shared[slot] = known;
        }
        return known;
    }

    /** Half a unit in the last decimal place of a cell, in the held unit. */
    public double roundingOf(String cell, boolean stored) {
        String text = restated(cell, stored);
        int point = text.indexOf('.');
        double half = 0.5 * Math.pow(10, point < 0 ? 0 : point + 1 - text.length());
        return held(half, unit) - held(0, unit);
    }

    @Override
    public String restated(String cell, boolean stored) {
        TypedNumber number = typed(Cells.strip(cell));
        Double value = number == null ? null : number.with(stored ? DecimalMark.POINT : mark);
        if (number == null || value == null || value.isInfinite() || number.fraction() || undecided) {
            return Cells.strip(cell);
        }
        return (Cells.plain(value) + " " + number.suffix()).strip();
    }

    @Override
    public List<String> notes() {
        boolean inferred = firstAmbiguous != null && statedMark == null && withPoint + withComma == 0;
        if (firstAmbiguous == null || !inferred || (mark == DecimalMark.POINT && firstAmbiguous.contains("."))) {
            return List.of();
        }
        return List.of("In column " + Cells.quoted(name()) + ", " + Cells.shown(firstAmbiguous) + " was read as "
                + Cells.shown(restated(firstAmbiguous, false)) + ".");
    }
}
