package org.gradewatch.files.internal.approved;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The row that names the columns of a table of design values. An index is -1 for a column that it lacks. */
record ValueHeader(RawRow row, int grade, int size, int service, List<ValueColumn> columns) {
    static Optional<ValueHeader> of(RawRow row) {
        List<String> names = row.cells().stream().map(Cells::squash).toList();
        List<ValueColumn> columns = IntStream.range(0, names.size())
                .boxed()
                .flatMap(at -> ValueColumn.named(at, Cells.tidy(row.cell(at))).stream())
                .toList();
        var header = new ValueHeader(
                row,
                names.indexOf("grade"),
                Math.max(names.indexOf("size"), names.indexOf("nominalsize")),
                names.indexOf("service"),
                columns);
        return header.grade < 0 || header.size < 0 || columns.isEmpty() ? Optional.empty() : Optional.of(header);
    }

    /** Refuses two columns of one value, and answers those that are not read. */
    List<String> unread() {
        Map<AllowableProperty, ValueColumn> seen = new EnumMap<>(AllowableProperty.class);
        for (ValueColumn column : columns) {
            ValueColumn twin = seen.put(column.property(), column);
            if (twin != null) {
                throw new InvalidInputException(
                        "file",
                        "the columns " + Cells.quoted(twin.label()) + " and " + Cells.quoted(column.label())
                                + " both give " + column.property().label() + ". Delete one");
            }
        }
        return IntStream.range(0, row.cells().size())
                .filter(at -> at != grade && at != size && at != service && !Cells.isBlank(row.cell(at)))
                .filter(at -> columns.stream().noneMatch(column -> column.index() == at))
                .mapToObj(at -> Cells.quoted(row.cell(at)))
                .toList();
    }

    boolean isDry(RawRow below) {
        return service < 0 || Cells.squash(below.cell(service)).matches("(dry)?");
    }

    /** One for each grade that the row names: No.1/No.2 names two. */
    List<ApprovedValue> read(RawRow below) {
        if (below.fault() != null) {
            throw new InvalidInputException("file", below.fault());
        }
        if (below.nextFilled(row.cells().size()) >= 0) {
            throw new InvalidInputException(
                    "file", "it has more cells than the header. Put quotation marks around a cell that holds a comma");
        }
        String named = Cells.unguarded(Cells.tidy(below.cell(grade)));
        List<Grade> parts = Stream.of(named.split("/"))
                .filter(part -> !part.isBlank())
                .map(Grade::parse)
                .toList();
        NominalSize nominal = NominalSize.parse(Cells.tidy(below.cell(size)));
        Map<AllowableProperty, @Nullable Double> psi = new EnumMap<>(AllowableProperty.class);
        columns.forEach(column -> psi.put(column.property(), column.psi(below)));
        return (parts.size() > 1 && Grade.STANDARD.containsAll(parts) ? parts : List.of(Grade.parse(named)))
                .stream()
                        .map(one -> new ApprovedValue(
                                one,
                                nominal,
                                psi.get(AllowableProperty.FB),
                                psi.get(AllowableProperty.FT),
                                psi.get(AllowableProperty.FC),
                                psi.get(AllowableProperty.E)))
                        .toList();
    }
}
