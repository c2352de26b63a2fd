package org.gradewatch.files.internal.reading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.files.ColumnUse;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.ReadReport;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.formats.DelimitedFile;
import org.gradewatch.files.internal.formats.JsonFile;
import org.gradewatch.files.internal.rows.RowReader;
import org.gradewatch.files.internal.survey.PiecesAbove;
import org.gradewatch.files.internal.survey.StackedTables;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.workbooks.WorkbookFile;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of one file: open it, find its tables, and settle all of them before any row is delivered. */
public final class Reading {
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

    private final ReadingOptions options;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<String> sheets = List.of();
    /** The table that the report describes: the first, or the one that a question is about. */
    private @Nullable TableReading shown;

    private List<TableReading> tables = List.of();
    private int specimens;
    private int rejected;

    public Reading(ReadingOptions options) {
        this.options = options;
    }

    /** Refuses a format that is neither a workbook nor text. */
    public static boolean isWorkbook(Content content) {
        String start = new String(content.head(16), StandardCharsets.ISO_8859_1);
        OTHER_FORMATS.forEach((signature, format) -> {
            if (start.startsWith(signature)) {
                throw new InvalidInputException("file", "the file is " + format + ": save the results as XLSX or CSV");
            }
        });
        return start.startsWith(ZIP) && start.length() > 2 && start.charAt(2) < '\t';
    }

    public ReadReport read(Content content, RowSink sink) {
        if (isWorkbook(content)) {
            try (var workbook = new WorkbookFile(content)) {
                sheets = workbook.sheetNames();
                List<RawTable> chosen = workbook.tables(options.stated());
                notes.addAll(workbook.notes());
                warnings.addAll(workbook.warnings());
                return read(chosen, sink);
            }
        }
        Text text = Text.of(content, options.stated().encoding());
        if (text.assumed()) {
            notes.add("The file is not UTF-8 and was read as " + text.charset()
                    + "; if its accents look wrong, use --encoding.");
        }
        return read(
                List.of(JsonFile.begins(text.head()) ? JsonFile.open(text) : DelimitedFile.open(text, options)), sink);
    }

    private ReadReport read(List<RawTable> opened, RowSink sink) {
        List<TableReading> found = new ArrayList<>();
        for (RawTable sheet : opened) {
            ReadingOptions own = options.inSheet(sheet.sheet());
            StackedTables.in(sheet, own).forEach(table -> found.add(new TableReading(table, own, opened.size() > 1)));
        }
        tables = withPieces(found);
        for (TableReading table : tables) {
            shown = table;
            try {
                table.ask();
            } catch (InvalidInputException e) {
                throw found.size() == 1
                        ? e
                        : new InvalidInputException(e.field(), "in " + table.name() + ", " + e.getMessage());
            }
        }
        shown = tables.get(0);
        List<TableReading> withoutIds =
                tables.stream().filter(TableReading::needsIds).toList();
        if (opened.get(0).isGrid()) {
            var repeats = new RepeatedPieces(withoutIds);
            List<String> ties = repeats.check();
            notes.addAll(ties);
            warnings.addAll(repeats.areBeyondChance() ? ties : List.of());
        }
        deliver(sink, withoutIds, opened.size() > 1);
        if (!withoutIds.isEmpty()) {
            notes.add("The file has no specimen ids, so they were made from its content. Sending it again is safe; if"
                    + " it may be edited or sorted, give it a column of ids.");
        }
        return report(tables.get(0), !withoutIds.isEmpty());
    }

    /** Surveys the tables, and leaves out those that hold a curve or only statistics. */
    private List<TableReading> withPieces(List<TableReading> found) {
        var above = new PiecesAbove();
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        List<TableReading> kept = new ArrayList<>();
        InvalidInputException curve = null;
        for (TableReading table : found) {
            shown = table;
            table.survey(above);
            if (CurveTables.fills(table, found.size() > 1)) {
                curve = curve == null ? CurveTables.refusal(table) : curve;
                leftOut.computeIfAbsent("load curves", key -> new ArrayList<>()).add(table.name());
            } else if (!table.isEmpty()) {
                kept.add(table);
            } else if (found.size() > 1) {
                leftOut.computeIfAbsent("holding no pieces", key -> new ArrayList<>())
                        .add(table.name());
            }
        }
        if (kept.isEmpty()) {
            throw curve != null ? curve : new InvalidInputException("file", "the file holds no specimens");
        }
        for (TableReading summary : SummaryTables.among(kept)) {
            kept.remove(summary);
            leftOut.computeIfAbsent("statistics of other tables", key -> new ArrayList<>())
                    .add(summary.name());
        }
        if (kept.stream().mapToLong(table -> table.survey().pieces()).sum() > FileLimits.ROWS) {
            throw ParserLimits.exceeded("the file", FileLimits.ROWS, "rows");
        }
        leftOut.forEach((reason, names) -> notes.add(LeftOut.sentence(
                "Left out as " + reason,
                names.stream().limit(LeftOut.MOST_LISTED).toList(),
                names.size())));
        return kept;
    }

    private void deliver(RowSink sink, List<TableReading> withoutIds, boolean severalSheets) {
        GeneratedIds ids = withoutIds.isEmpty()
                ? null
                : new GeneratedIds(withoutIds.stream().map(TableReading::survey).toList());
        boolean restarted = tables.size() > 1 && RestartedIds.in(tables);
        if (restarted) {
            notes.add("The tables use the same ids for different pieces, so each id begins with its table, as in "
                    + Cells.quoted(idPrefix(tables.get(0)) + "1") + ".");
        }
        int inAll = tables.stream().mapToInt(table -> table.survey().pieces()).sum();
        int delivered = 0;
        for (TableReading table : tables) {
            int before = delivered;
            RowReader rows = table.deliver(
                    new TableSink(sink, severalSheets ? table.table().sheet() : null, before, inAll),
                    ids != null && table.needsIds() ? place -> ids.of(before + place) : null,
                    restarted ? idPrefix(table) : "");
            delivered += table.survey().pieces();
            specimens += rows.specimens();
            rejected += rows.rejected();
            String lead = tables.size() == 1 ? "" : "In " + table.name() + ": ";
            if (tables.size() > 1) {
                notes.add("Pieces in " + table.name() + ": " + rows.specimens() + ".");
            }
            table.notes().forEach(note -> notes.add(lead + note));
            table.warnings().forEach(warning -> warnings.add(lead + warning));
        }
    }

    private String idPrefix(TableReading table) {
        String sheet = table.table().sheet();
        List<TableReading> inSheet = tables.stream()
                .filter(other -> Objects.equals(other.table().sheet(), sheet))
                .toList();
        return (inSheet.size() < tables.size() ? Cells.tidy(String.valueOf(sheet)) + "-" : "")
                + (inSheet.size() > 1 ? "T" + (inSheet.indexOf(table) + 1) + "-" : "");
    }

    private ReadReport report(TableReading first, boolean idsGenerated) {
        RawTable table = first.table();
        RawRow header = table.heading().header();
        Map<List<String>, ColumnUse> columns = new LinkedHashMap<>();
        Stream.concat(Stream.of(first), tables.stream())
                .flatMap(each -> each.columns().stream())
                .forEach(use -> columns.putIfAbsent(List.of(use.column(), String.valueOf(use.field())), use));
        return new ReadReport(
                table.format(),
                table.text() == null ? null : table.text().charset().name(),
                table.separator() == null ? null : table.separator().toString(),
                table.sheet(),
                sheets,
                header == null ? null : header.number(),
                List.copyOf(columns.values()),
                List.copyOf(notes),
                specimens,
                rejected,
                idsGenerated,
                List.copyOf(warnings));
    }

    public @Nullable ReadReport reportSoFar() {
        return shown == null ? null : report(shown, false);
    }

    public List<String> sheets() {
        return sheets;
    }
}
