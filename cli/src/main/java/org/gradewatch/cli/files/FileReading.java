package org.gradewatch.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.gradewatch.files.ColumnUse;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.ReadReport;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.SpecimenReader;
import org.gradewatch.files.SpecimenRow;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/** Reads one file and tells the user how: its columns, what was left out, and each bad row. */
final class FileReading implements RowSink {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_EMPTY_NAMED = 3;
    private static final int MOST_NAMES = 1000;

    private record RowFault(int row, String column, String cause) {}

    private final Path file;
    private final PrintWriter notes;
    private final boolean keepsSpecimens;
    private final Progress progress;
    private final Map<String, Specimen> byId = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final List<RowFault> faults = new ArrayList<>();
    private int badRows;
    private int duplicates;
    private boolean export;

    /** @param keepsSpecimens false where a running system will hold them, and judge their ids */
    FileReading(Path file, PrintWriter notes, boolean keepsSpecimens) {
        this.file = file;
        this.notes = notes;
        this.keepsSpecimens = keepsSpecimens;
        progress = new Progress(notes);
    }

    void read(ReadOptions options) {
        ReadReport report;
        try {
            report = SpecimenReader.read(file, options, this);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file.toString(), e.getMessage());
        }
        notes.println(file + ": " + (report.specimens() + report.rejected() - badRows - duplicates) + " specimens");
        describeColumns(report.columns());
        export = SpecimenWriter.isExport(
                report.columns().stream().map(ColumnUse::column).toList());
        report.notes().forEach(note -> notes.println("  " + note));
        if (duplicates > 0) {
            notes.println("  Counted once: " + FileOptions.rows(duplicates)
                    + " with the id and all the values of an earlier one.");
        }
        for (RowFault fault : faults) {
            notes.println(file + ", " + report.format().rowWord() + " " + fault.row() + fault.column() + ": "
                    + fault.cause());
        }
        if (badRows > faults.size()) {
            notes.println(file + ": and " + (badRows - faults.size()) + " more bad rows");
        }
    }

    private void describeColumns(List<ColumnUse> columns) {
        var used = new StringJoiner(", ", "  Read: ", "").setEmptyValue("");
        var unused = new StringJoiner(", ", "  Not used: ", "").setEmptyValue("");
        List<ColumnUse> empty = columns.stream()
                .filter(column -> column.field() == null && column.examples().isEmpty())
                .toList();
        // An export has a column for every field, and most of them are empty.
        boolean folded = empty.size() > MOST_EMPTY_NAMED;
        for (ColumnUse column : columns) {
            if (folded && empty.contains(column)) {
                continue;
            }
            if (column.field() == null) {
                unused.add(column.column() + (column.note() == null ? "" : " (" + column.note() + ")"));
            } else {
                used.add(
                        column.column().equals(column.field())
                                ? column.field()
                                : '"' + column.column() + "\" as " + column.field());
            }
        }
        if (folded) {
            unused.add(empty.size() + " empty columns");
        }
        List.of(used, unused).stream().filter(line -> line.length() > 0).forEach(notes::println);
    }

    @Override
    public void accept(SpecimenRow row) {
        if (!keepsSpecimens) {
            return;
        }
        Specimen piece = row.specimen();
        Specimen earlier = byId.putIfAbsent(piece.specimenId(), piece);
        if (earlier == null && names.size() < MOST_NAMES) {
            for (Object name : new Object[] {piece.species(), piece.grade(), piece.product(), piece.mill()}) {
                if (name != null) {
                    names.add(name.toString());
                }
            }
        } else if (piece.equals(earlier)) {
            duplicates++;
        } else if (earlier != null) {
            add(
                    new RowFault(
                            row.row(),
                            Optional.ofNullable(row.sent().asMap().get("Sheet"))
                                    .map(sheet -> " of sheet \"" + sheet + '"')
                                    .orElse(""),
                            "specimen_id \"" + piece.specimenId() + "\" is also that of an earlier row with other"
                                    + " values. If the column does not identify pieces, leave it out with --map COLUMN=ignore"));
        }
    }

    @Override
    public void reject(RejectedRow row) {
        add(new RowFault(row.row(), row.column() == null ? "" : ", column \"" + row.column() + '"', row.message()));
    }

    private void add(RowFault fault) {
        if (++badRows <= MOST_LISTED) {
            faults.add(fault);
        }
    }

    @Override
    public void progress(int rowsRead, int rowsInAll) {
        progress.show(() -> String.format(Locale.ROOT, "%s: read %,d of %,d rows", file, rowsRead, rowsInAll));
    }

    Map<String, Specimen> specimens() {
        return byId;
    }

    Set<String> names() {
        return names;
    }

    boolean isExport() {
        return export;
    }

    int badRows() {
        return badRows;
    }
}
