package org.gradewatch.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.RowKinds.Kind;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of one file: open it, survey it, ask what is unclear, then deliver its rows. */
final class Reading {
    private static final int ROWS_BETWEEN_PROGRESS = 10_000;
    private static final String ZIP = "PK";
    /** Files that are sent by mistake, by their first bytes. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00D0\u00CF\u0011\u00E0", "an old Excel workbook (XLS), or one locked with a password",
            "%PDF", "a PDF document",
            "\u001F\u008B", "packed with gzip",
            "\u0089PNG", "a picture",
            "\u00FF\u00D8\u00FF", "a picture",
            "<?xml", "XML",
            "<html", "a web page",
            "<!DOCTYPE", "a web page");

    private final ReadOptions options;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<String> sheets = List.of();
    private @Nullable Table opened;
    private List<ColumnUse> columns = List.of();
    private int piecesRead;

    Reading(ReadOptions options) {
        this.options = options;
    }

    ReadReport read(Content content, RowSink sink) {
        String start = new String(content.head(16), StandardCharsets.ISO_8859_1);
        OTHER_FORMATS.forEach((signature, format) -> {
            if (start.startsWith(signature)) {
                throw new InvalidInputException("file", "the file is " + format + ": save the results as XLSX or CSV");
            }
        });
        if (start.startsWith(ZIP) && start.length() > 2 && start.charAt(2) < '\t') {
            try (var workbook = new WorkbookFile(content)) {
                sheets = workbook.sheetNames();
                return read(workbook.table(options.stated()), sink);
            }
        }
        Text text = Text.of(content, options.stated().encoding());
        if (text.assumed()) {
            notes.add("The file is not UTF-8 and was read as " + text.charset()
                    + "; if its accents look wrong, use --encoding.");
        }
        return read(
                JsonFile.begins(text.head()) ? JsonFile.open(text) : DelimitedFile.open(text, options.stated()), sink);
    }

    private ReadReport read(Table table, RowSink sink) {
        opened = table;
        var layout = new Layout(table.heading(), options);
        boolean resultsNamed =
                layout.columns().stream().anyMatch(column -> column.field().isResult());
        var survey = new Survey(table, layout, options.stated());
        survey.run();
        layout.settle(table.pointCustomary());
        columns = layout.describe(survey.examples());
        if (survey.pieces() == 0 && resultsNamed == table.format().isTable()) {
            throw new InvalidInputException("file", "the file holds no specimens");
        }
        FileValues values = FileValues.of(table.heading(), layout, options);
        if (table.format().isTable()) {
            Questions.ask(table, layout, values, options, resultsNamed);
        }
        // Two pieces that a rig sends one at a time can be equal in all but their time.
        boolean lone = !table.format().isTable() && survey.pieces() == 1 && !layout.gives(Field.TESTED_AT);
        GeneratedIds ids = layout.gives(Field.SPECIMEN_ID) || lone ? null : new GeneratedIds(survey);
        var rows = new RowReader(table, layout, values, options, sink);
        var leftOut = new LeftOut(table);
        boolean identified =
                layout.columns().stream().anyMatch(column -> column.field().isIdentity());
        survey.forEachRow((row, kind) -> {
            if (kind == Kind.PIECE) {
                readPiece(row, ids, survey, rows, sink);
            } else if (kind == Kind.SUMMARY && row.number() < survey.lastPiece() && !identified) {
                rows.reject(
                        row,
                        null,
                        null,
                        "row",
                        "this row may be a statistic or a piece: delete it, or give the pieces a column of ids");
            } else if (kind == Kind.REMARK && row.number() < survey.lastPiece()) {
                rows.reject(
                        row,
                        null,
                        null,
                        "row",
                        Cells.quoted(String.join(" ", row.filledCells()))
                                + " is not a piece. If it describes the rows below it, give them a column for that");
            } else {
                leftOut.add(row, kind);
            }
        });
        if (piecesRead != survey.pieces()) {
            throw new InvalidInputException("file", "the file changed while it was being read");
        }
        notes.addAll(leftOut.notes());
        notes.addAll(values.notes());
        addNotes(table, layout, rows, ids != null);
        return report(table, rows.specimens(), rows.rejected(), ids != null);
    }

    private void readPiece(RawRow row, @Nullable GeneratedIds ids, Survey survey, RowReader rows, RowSink sink) {
        piecesRead++;
        String id = ids == null ? null : ids.of(piecesRead);
        String fault = row.fault() != null ? row.fault() : survey.misalignment(row);
        if (fault == null) {
            rows.read(row, id);
        } else {
            rows.reject(row, id, null, "row", fault);
        }
        if (piecesRead % ROWS_BETWEEN_PROGRESS == 0) {
            sink.progress(piecesRead, survey.pieces());
        }
    }

    private void addNotes(Table table, Layout layout, RowReader rows, boolean idsGenerated) {
        if (table.sheet() != null && sheets.size() > 1) {
            notes.add("Of " + sheets.size() + " sheets, only " + Cells.quoted(table.sheet()) + " was read.");
        }
        layout.columns().forEach(column -> notes.addAll(column.notes()));
        rows.warnings().forEach(this::warn);
        layout.unmatched()
                .forEach(mapping -> notes.add("There is no column " + Cells.quoted(mapping.column()) + " to map."));
        if (rows.unbroken() > 0
                && layout.columns().stream().anyMatch(column -> column.field().isStrength())) {
            notes.add("Pieces with no strength, which count for their other properties only: " + rows.unbroken() + ".");
        }
        if (idsGenerated) {
            notes.add("The file has no specimen ids, so they were made from its content. Sending it again is safe; if"
                    + " it may be edited or sorted, give it a column of ids.");
        }
    }

    private void warn(String warning) {
        notes.add(warning);
        warnings.add(warning);
    }

    private ReadReport report(Table table, int specimens, int rejected, boolean idsGenerated) {
        RawRow header = table.heading().header();
        return new ReadReport(
                table.format(),
                table.text() == null ? null : table.text().charset().name(),
                table.separator() == null ? null : table.separator().toString(),
                table.sheet(),
                sheets,
                header == null ? null : header.number(),
                columns,
                List.copyOf(notes),
                specimens,
                rejected,
                idsGenerated,
                List.copyOf(warnings));
    }

    @Nullable
    ReadReport reportSoFar() {
        return opened == null ? null : report(opened, 0, 0, false);
    }

    List<String> sheets() {
        return sheets;
    }
}
