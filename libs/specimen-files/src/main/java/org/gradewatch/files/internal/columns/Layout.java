package org.gradewatch.files.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.files.ColumnUse;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Mapping;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Which column is read as which field. */
public final class Layout {
    /** Where two columns agree, the value is taken from the one that needs least converting. */
    private static final Comparator<Column> ORDER = Comparator.comparing(Column::field)
            .thenComparing(column -> column.meaning().unit(), Comparator.nullsLast(Comparator.naturalOrder()));

    private final Heading heading;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, String> reasonsUnused = new HashMap<>();
    private final Set<Integer> mapped = new HashSet<>();
    private final Set<Mapping> unmatched;
    private final UnusedColumns unused;

    public Layout(Heading heading, ReadingOptions options) {
        this.heading = heading;
        unmatched = new LinkedHashSet<>(options.stated().mappings());
        Map<Integer, Meaning> meanings = new LinkedHashMap<>();
        for (int i = 0; i < heading.width(); i++) {
            Meaning meaning = meaningOf(i, options.stated().mappings());
            if (meaning != null) {
                meanings.put(i, meaning);
            }
        }
        readWidthBesideDepthAsThickness(meanings);
        readStressBesidePeakLoad(meanings);
        meanings.forEach((index, meaning) ->
                columns.add(Column.of(index, heading.labels().get(index), meaning, options)));
        unused = new UnusedColumns(heading, index -> !meanings.containsKey(index) && !mapped.contains(index));
        columns.sort(ORDER);
    }

    private @Nullable Meaning meaningOf(int index, List<Mapping> mappings) {
        String name = heading.names().get(index);
        Meaning meaning = HeaderNames.recognise(name);
        if (meaning == null && !name.isEmpty() && !heading.units().get(index).isEmpty()) {
            meaning = HeaderNames.recognise(heading.labels().get(index));
        }
        for (Mapping mapping : mappings) {
            if (!mapping.names(name)
                    && !mapping.names(heading.labels().get(index))
                    && !mapping.names(Heading.unnamed(index))) {
                continue;
            }
            unmatched.remove(mapping);
            if (!mapped.add(index) && !Objects.equals(mapping.target(), meaning)) {
                throw new InvalidInputException("map", "column " + Cells.quoted(name) + " is mapped twice");
            }
            meaning = mapping.target();
        }
        if (meaning == null || !meaning.field().isNumber() || (mapped.contains(index) && meaning.unit() != null)) {
            return meaning;
        }
        Unit inName = mapped.contains(index) ? HeaderNames.unitEnding(name, meaning.field()) : meaning.unit();
        String below = heading.units().get(index);
        Unit inUnitsRow = below.isEmpty() ? inName : Unit.named(below);
        boolean clear = below.isEmpty()
                || meaning.field().units().isEmpty()
                || (meaning.field().takes(inUnitsRow) && (inName == null || inName == inUnitsRow));
        if (!clear) {
            return new Meaning(meaning.field(), null, meaning.loose(), below);
        }
        Unit unit = meaning.field().takes(Unit.PCT) ? Unit.PCT : meaning.field().takes(inUnitsRow) ? inUnitsRow : null;
        return new Meaning(meaning.field(), unit, meaning.loose(), meaning.unclear());
    }

    /** Engineers call a beam's faces width and depth, where the lumber trade says thickness and width. */
    private void readWidthBesideDepthAsThickness(Map<Integer, Meaning> meanings) {
        List<Integer> widths = new ArrayList<>();
        boolean depth = false;
        for (Map.Entry<Integer, Meaning> column : meanings.entrySet()) {
            Field field = column.getValue().field();
            if (field == Field.THICKNESS || (field == Field.WIDTH && mapped.contains(column.getKey()))) {
                return;
            }
            if (field == Field.WIDTH
                    && heading.names()
                            .get(column.getKey())
                            .toLowerCase(Locale.ROOT)
                            .contains("width")) {
                widths.add(column.getKey());
            } else {
                depth |= field == Field.WIDTH;
            }
        }
        for (int index : depth ? widths : List.<Integer>of()) {
            meanings.computeIfPresent(
                    index, (key, width) -> new Meaning(Field.THICKNESS, width.unit(), false, width.unclear()));
        }
    }

    /** A rig's own stress checks the set-up from which ours is worked out, so it is worth a wider search. */
    private void readStressBesidePeakLoad(Map<Integer, Meaning> meanings) {
        List<Field> fields = meanings.values().stream().map(Meaning::field).toList();
        if (!fields.contains(Field.PEAK_LOAD) || fields.stream().anyMatch(Field::isStrength)) {
            return;
        }
        for (int i = 0; i < heading.width(); i++) {
            Meaning stress = mapped.contains(i)
                    ? null
                    : HeaderNames.besidePeakLoad(heading.labels().get(i));
            if (stress != null) {
                meanings.putIfAbsent(i, stress);
            }
        }
    }

    public void observe(RawRow row) {
        for (Column column : columns) {
            column.observe(row.cell(column.index()), row.isStored(column.index()));
        }
        unused.observe(row);
    }

    /** Once all cells are observed: settles how each column is written, and drops those that are not to be read. */
    public void settle(boolean pointCustomary) {
        columns.removeIf(column -> !column.isFilled() && drop(column, "it is empty"));
        boolean point = shows(DecimalMark.POINT);
        boolean comma = shows(DecimalMark.COMMA);
        var conventions = new Conventions(
                point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA, pointCustomary && !comma);
        List<Column> candidates = List.copyOf(columns);
        candidates.forEach(column -> column.settle(conventions));
        columns.removeIf(column -> isOutranked(column, candidates));
        boolean strengths = givesStrength() || gives(Field.PEAK_LOAD);
        for (Column column : columns) {
            // Only under the standard name is a blank known to be a piece that broke.
            if (column instanceof OutcomeColumn outcome
                    && strengths
                    && heading.header() != null
                    && !mapped.contains(column.index())
                    && !column.name().equals(Field.BROKE.key())) {
                outcome.considerBlanks(unused.rows());
            }
        }
        columns.addAll(unused.settleOutcomes(conventions, givesOutcome(), strengths));
        columns.sort(ORDER);
    }

    private boolean shows(DecimalMark mark) {
        return columns.stream().anyMatch(column -> column instanceof NumberColumn numbers && numbers.shows(mark));
    }

    private boolean isOutranked(Column column, List<Column> candidates) {
        if (mapped.contains(column.index())) {
            return false;
        }
        boolean table = heading.header() != null;
        if (column.lacksUnit()
                && (column.meaning().loose()
                        || (column.field().placesLoads()
                                && candidates.stream()
                                        .noneMatch(other -> other.field().isLoad())))) {
            unused.addNumbers(column.index());
            return drop(column, "it has no unit");
        }
        for (Column other : candidates) {
            boolean plainer = mapped.contains(other.index())
                    || (column.meaning().loose() && !other.meaning().loose())
                    || (table && column.lacksUnit() && !other.lacksUnit());
            boolean rival = other.field() == column.field()
                    || (column.meaning().loose()
                            && column.field().isStrength()
                            && other.field().isStrength());
            if (rival && plainer) {
                return drop(
                        column,
                        Cells.quoted(other.name()) + " gives " + other.field().key(null));
            }
            boolean stressGiven =
                    (column.field() == Field.PEAK_LOAD && other.field().isStrength())
                            || (column.field() == Field.LOAD_SLOPE && other.field() == Field.MOE);
            if (table && stressGiven && column.lacksUnit()) {
                return drop(column, "it has no unit, and " + Cells.quoted(other.name()) + " gives the stress");
            }
        }
        return false;
    }

    private boolean drop(Column column, String reason) {
        reasonsUnused.put(column.index(), reason);
        return true;
    }

    public List<Column> columns() {
        return columns;
    }

    public boolean gives(Field field) {
        return columnOf(field) != null;
    }

    public boolean givesStrength() {
        return columns.stream().anyMatch(column -> column.field().isStrength());
    }

    boolean givesLoads() {
        return gives(Field.PEAK_LOAD) || gives(Field.LOAD_SLOPE);
    }

    public boolean givesOutcome() {
        return gives(Field.BROKE) || gives(Field.SURVIVED);
    }

    /** Whether the file itself calls the face that was read as the width the depth. */
    public boolean namesDepth() {
        Column width = columnOf(Field.WIDTH);
        return width != null && Cells.words(width.name()).matches("(depth|height).*");
    }

    public @Nullable Column columnOf(Field field) {
        for (Column column : columns) {
            if (column.field() == field) {
                return column;
            }
        }
        return null;
    }

    public UnusedColumns unused() {
        return unused;
    }

    /** The mappings whose column is not in the file. */
    public Set<Mapping> unmatched() {
        return unmatched;
    }

    public List<ColumnUse> describe(List<List<String>> examples) {
        Map<Integer, Column> byIndex = new HashMap<>();
        columns.forEach(column -> byIndex.put(column.index(), column));
        List<ColumnUse> uses = new ArrayList<>();
        for (int i = 0; i < heading.width(); i++) {
            Column column = byIndex.get(i);
            String label = Cells.printable(heading.labels().get(i));
            if (column != null) {
                uses.add(new ColumnUse(label, column.key(), column.doubt(), examples.get(i)));
            } else if (!heading.names().get(i).isEmpty() || !examples.get(i).isEmpty()) {
                uses.add(new ColumnUse(label, null, reasonsUnused.get(i), examples.get(i)));
            }
        }
        return uses;
    }
}
