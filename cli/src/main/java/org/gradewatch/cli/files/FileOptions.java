package org.gradewatch.cli.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads specimen files, and the reading itself. */
public final class FileOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--map",
            paramLabel = "COLUMN=FIELD",
            description = "Reads a column as a field, such as Strength=mor_psi. The field \"ignore\" leaves it out.")
    private List<String> mappings = new ArrayList<>();

    @Option(names = "--set", paramLabel = "FIELD=VALUE", description = "Gives every row a value, such as grade=No.2.")
    private List<String> values = new ArrayList<>();

    @Option(names = "--skip-bad-rows", description = "Goes on without the rows that cannot be read, and says how many.")
    private boolean skipBadRows;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(
            names = "--all-sheets",
            description = "Reads every visible sheet that holds results. In --set, {sheet} is the sheet's name.")
    private boolean allSheets;

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The line that names the columns, if it is not found.")
    private @Nullable String headerRow;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "comma, semicolon, tab, space or another character, if it is not found.")
    private @Nullable String separator;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, where the numbers do not show it.")
    private @Nullable String decimalMark;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the dates do not show it.")
    private @Nullable String dateOrder;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as America/Vancouver. By default UTC.")
    private @Nullable String timeZone;

    @Option(names = "--allow-low-strength", description = "Accepts strengths so low that they look like another unit.")
    private boolean allowLowStrength;

    /** Kept from one reading to the next, so that a baseline and a new sample spell their species alike. */
    private final Set<String> spellings = new LinkedHashSet<>();

    private int skippedRows;

    /** The pieces of all the files. Each needs its species, grade and size, or its product. */
    public List<Specimen> read(List<Path> files) {
        return read(files, readOptions());
    }

    public List<Specimen> readWithOptionalCell(List<Path> files) {
        return read(files, readOptions().withCellOptional());
    }

    private List<Specimen> read(List<Path> files, ReadOptions options) {
        var pieces = new PiecesOfFiles(notes());
        int bad = 0;
        for (Path file : files) {
            var reading = new FileReading(file, notes(), true);
            reading.read(options.withSpellings(spellings));
            bad += reading.badRows();
            spellings.addAll(reading.names());
            pieces.add(file, reading.specimens(), reading.isExport());
        }
        settleBadRows(bad);
        List<Specimen> specimens = pieces.inForce();
        if (specimens.isEmpty()) {
            throw new InvalidInputException("file", "no row could be read");
        }
        return specimens;
    }

    /** Stops the command unless it was told to skip bad rows. */
    void settleBadRows(int count) {
        if (count > 0 && !skipBadRows) {
            throw new InvalidInputException(
                    "file",
                    rows(count) + " could not be read. Mend the file, or go on without with --skip-bad-rows;"
                            + " leaving out weak pieces raises a design value");
        }
        if (count > 0) {
            notes().println("Skipping " + rows(count) + ".");
        }
        skippedRows += count;
    }

    static String rows(int count) {
        return count + (count == 1 ? " row" : " rows");
    }

    /** How many bad rows all readings so far have gone on without. */
    public int skippedRows() {
        return skippedRows;
    }

    public Optional<Diagnostic> diagnostic() {
        return skippedRows == 0
                ? Optional.empty()
                : Optional.of(new Diagnostic(
                        "rows_skipped",
                        Outcome.FAILED,
                        "5.1.2",
                        "Skipped " + rows(skippedRows)
                                + " that could not be read. If weak pieces are among them, the result is too high."));
    }

    /** The result as JSON, with {@code skipped_rows}. */
    public Object annotate(Object result) {
        JsonNode json = Json.tree(result);
        return json instanceof ObjectNode object ? object.put("skipped_rows", skippedRows) : json;
    }

    ReadOptions readOptions() {
        return ReadOptions.fromParameters(parameters());
    }

    /** The options as the API's query parameters. */
    Map<String, List<String>> parameters() {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        parameters.put("map", mappings);
        parameters.put("set", values);
        parameters.put("sheet", Stream.ofNullable(sheet).toList());
        parameters.put("all-sheets", allSheets ? List.of("true") : List.of());
        parameters.put("header-row", Stream.ofNullable(headerRow).toList());
        parameters.put("encoding", Stream.ofNullable(encoding).toList());
        parameters.put("separator", Stream.ofNullable(separator).toList());
        parameters.put("decimal-mark", Stream.ofNullable(decimalMark).toList());
        parameters.put("date-order", Stream.ofNullable(dateOrder).toList());
        parameters.put("time-zone", Stream.ofNullable(timeZone).toList());
        parameters.put("allow-low-strength", allowLowStrength ? List.of("true") : List.of());
        return parameters;
    }

    private PrintWriter notes() {
        return command.commandLine().getErr();
    }
}
