package org.gradewatch.files.internal.workbooks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Rows;
import org.gradewatch.standards.working.InvalidInputException;

/** An XLSX workbook, open while it is read, and the choice among its sheets. */
public final class WorkbookFile implements AutoCloseable {
    private final Content content;
    private final WorkbookPackage parts;
    private final ReadableWorkbook workbook;
    private final Map<Integer, Rows> rowsBySheet = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public WorkbookFile(Content content) {
        this.content = content;
        parts = parsing(() -> WorkbookPackage.checked(content));
        workbook = parsing(() -> (parts.needsRewriting() ? WorkbookRewrite.of(content) : content)
                .openWorkbook(new ReadingOptions(parts.hasStyles(), true)));
    }

    public List<String> sheetNames() {
        return workbook.getSheets().map(Sheet::getName).map(String::valueOf).toList();
    }

    /** One for each sheet that is to be read. */
    public List<RawTable> tables(StatedOptions stated) {
        List<Sheet> chosen = stated.sheet() == null ? sheetsOfResults(stated) : List.of(named(stated.sheet()));
        noteChoice(chosen);
        List<RawTable> tables = new ArrayList<>();
        for (Sheet sheet : chosen) {
            Rows rows = rowsOf(sheet).keptIfSmall(content);
            try {
                Heading heading = HeadingFinder.find(rows, stated, FileFormat.XLSX);
                tables.add(new RawTable(FileFormat.XLSX, rows, heading, null, null, sheet.getName()));
            } catch (InvalidInputException e) {
                throw chosen.size() == 1
                        ? e
                        : new InvalidInputException(
                                e.field(), "in sheet " + listed(List.of(sheet)) + ", " + e.getMessage());
            }
        }
        return tables;
    }

    /** For tables of something other than specimens, whose reader finds the headers. */
    public List<RawTable> visibleSheets() {
        return workbook.getSheets()
                .filter(sheet -> !isHidden(sheet))
                .map(sheet -> new RawTable(FileFormat.XLSX, rowsOf(sheet), Heading.NONE, null, null, sheet.getName()))
                .toList();
    }

    /** Which sheets were read, and which were not. */
    public List<String> notes() {
        return notes;
    }

    /** Those of the notes that name a sheet with numbers, which may be results under other names. */
    public List<String> warnings() {
        return warnings;
    }

    private void noteChoice(List<Sheet> chosen) {
        List<Sheet> others =
                workbook.getSheets().filter(sheet -> !chosen.contains(sheet)).toList();
        int count = chosen.size() + others.size();
        if (chosen.size() > 1) {
            notes.add("Of " + count + " sheets, these were read: " + listed(chosen) + ".");
            List<Sheet> unnamed =
                    others.stream().filter(sheet -> !isHidden(sheet)).toList();
            note("Sheets that name no result, and were not read", unnamed.stream());
            if (unnamed.stream()
                    .anyMatch(sheet -> rowsOf(sheet).first(HeadingFinder.ROWS_SEARCHED).stream()
                            .anyMatch(HeadingFinder::hasNumber))) {
                warnings.add(notes.get(notes.size() - 1));
            }
        } else if (count > 1) {
            notes.add("Of " + count + " sheets, only " + listed(chosen) + " was read.");
        }
        note("Hidden sheets, which were not read", others.stream().filter(WorkbookFile::isHidden));
        note("The sheet that was read is hidden", chosen.stream().filter(WorkbookFile::isHidden));
    }

    private void note(String lead, Stream<Sheet> sheets) {
        List<Sheet> listed = sheets.toList();
        if (!listed.isEmpty()) {
            notes.add(lead + ": " + listed(listed) + ".");
        }
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.HIDDEN || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
    }

    private Rows rowsOf(Sheet sheet) {
        return rowsBySheet.computeIfAbsent(
                sheet.getIndex(),
                index -> new SheetRows(
                        sheet,
                        parsing(() -> SheetLayout.of(content, sheet.getId(), parts.withMergedOrHidden())),
                        workbook.isDate1904()));
    }

    private Sheet named(String name) {
        return workbook.getSheets()
                .filter(sheet -> name.strip()
                        .equalsIgnoreCase(String.valueOf(sheet.getName()).strip()))
                .findFirst()
                .or(() -> workbook.getSheets()
                        .filter(sheet -> name.equals(String.valueOf(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        "sheet",
                        "there is no sheet " + Cells.quoted(name) + ". The sheets are "
                                + listed(workbook.getSheets().toList())));
    }

    /** The visible sheets with a header of results; failing that, the fullest, so that its columns can be mapped. */
    private List<Sheet> sheetsOfResults(StatedOptions stated) {
        List<Sheet> withResults = new ArrayList<>();
        Sheet fullest = null;
        int mostCells = -1;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (isHidden(sheet)) {
                continue;
            }
            List<RawRow> head = rowsOf(sheet).first(HeadingFinder.ROWS_SEARCHED);
            if (head.stream().anyMatch(row -> HeadingFinder.namesResult(row, stated))) {
                withResults.add(sheet);
            }
            int cells = head.stream().mapToInt(row -> row.filledCells().size()).sum();
            if (cells > mostCells) {
                fullest = sheet;
                mostCells = cells;
            }
        }
        if (withResults.size() > 1 && !stated.allSheets()) {
            throw new InvalidInputException(
                    "sheet",
                    "several sheets hold results: " + listed(withResults)
                            + ". Name one with --sheet, or read them all with --all-sheets");
        }
        if (fullest == null) {
            throw new InvalidInputException(
                    "sheet", "the workbook has no visible sheet. Name a hidden one with --sheet");
        }
        return withResults.isEmpty() ? List.of(fullest) : withResults;
    }

    private static String listed(List<Sheet> sheets) {
        return String.join(
                ", ",
                sheets.stream()
                        .map(sheet -> Cells.quoted(String.valueOf(sheet.getName())))
                        .toList());
    }

    /** The parser meets damage with whatever exception it happens upon. */
    static <T> T parsing(Callable<T> step) {
        try {
            return step.call();
        } catch (InvalidInputException e) {
            throw e;
        } catch (Exception e) {
            throw new InvalidInputException(
                    "file",
                    "the workbook is damaged or cut short (" + Cells.shown(String.valueOf(e.getMessage()))
                            + "). Open it in a spreadsheet and save it again as XLSX or CSV");
        }
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }
}
