package org.gradewatch.files.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.content.ShortLines;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Rows;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * JSON as a table with a column for each key: one object, a list of them, an object that holds such a list, or an
 * object on each line.
 */
public final class JsonFile {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ParserLimits.JSON_DEPTH)
                    .maxStringLength(ParserLimits.ROW_CHARACTERS)
                    .maxNameLength(ParserLimits.NAME_CHARACTERS)
                    .build())
            // Python writes NaN for a gap, and people add commas and comments. None of these can change a value.
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    private static final Pattern START = Pattern.compile("\\s*+(\\{|\\[\\s*+([{\\[\\]\"\\d]|null|$))");
    private static final Pattern COMMENTS_ABOVE =
            Pattern.compile("(?:\\s*+(?://|#|```)\\V*+){1,50}+(?=[\\s\\[]*+\\{\\s*+\")");
    /** A line that holds a brace may be a piece, so it is never passed over. */
    private static final Pattern COMMENT_LINE = Pattern.compile("\\h*+(//|#|```)[^{]*+");

    private static final Pattern OBJECT_ON_EACH_LINE =
            Pattern.compile("\\s*+\\{\\h*+\\V++(?<![\\[,])\\s*\\v(\\V*+\\v++)?\\h*+\\{\\h*+\\V");
    private static final Set<String> LIST_KEYS =
            Set.of("specimens", "items", "pieces", "results", "rows", "records", "data");
    private static final String UNPARSED = "text as sent";

    private final Text text;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, String> besideList = new LinkedHashMap<>();
    private int items;

    private JsonFile(Text text) {
        this.text = text;
    }

    public static boolean begins(String head) {
        return START.matcher(belowComments(head)).lookingAt();
    }

    private static String belowComments(String head) {
        Matcher comments = COMMENTS_ABOVE.matcher(head);
        return comments.lookingAt() ? head.substring(comments.end()).stripLeading() : head;
    }

    public static RawTable open(Text text) {
        var file = new JsonFile(text);
        String head = belowComments(text.head());
        boolean byLine = OBJECT_ON_EACH_LINE.matcher(head).lookingAt()
                && !head.lines().findFirst().orElse("").strip().endsWith("[");
        Rows streamed = byLine ? file::visitLines : file::visitDocument;
        Rows rows = streamed.keptIfSmall(text.content());
        rows.visit(row -> {
            if (row.number() > FileLimits.ROWS && !byLine) {
                throw ParserLimits.exceeded("the file", FileLimits.ROWS, "rows");
            }
            return true;
        });
        Heading heading = Heading.ofKeys(List.copyOf(file.columns.keySet()), file.besideList);
        return new RawTable(byLine ? FileFormat.NDJSON : FileFormat.JSON, rows, heading, text, null, null);
    }

    private void visitDocument(Predicate<RawRow> visitor) {
        items = 0;
        try (JsonParser json = JSON.createParser(text.open())) {
            try {
                boolean more = true;
                while (more && json.nextToken() != null) {
                    more = json.currentToken() == JsonToken.START_ARRAY
                            ? visitList(json, visitor)
                            : visitRoot(json, visitor);
                }
            } catch (JsonProcessingException e) {
                throw new InvalidInputException(
                        "file", "line " + json.currentLocation().getLineNr() + " " + fault(e, json));
            }
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }

    private boolean visitList(JsonParser json, Predicate<RawRow> visitor) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!visitor.test(item(json, ++items))) {
                return false;
            }
        }
        return true;
    }

    /** An object at the top is a specimen, unless it holds a list of them and no id or result of its own. */
    private boolean visitRoot(JsonParser json, Predicate<RawRow> visitor) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            return visitor.test(item(json, ++items));
        }
        var row = new Members();
        boolean holdsList = false;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY
                    && LIST_KEYS.contains(key.toLowerCase(Locale.ROOT))
                    && !row.describesPiece()) {
                holdsList = true;
                if (!visitList(json, visitor)) {
                    return false;
                }
            } else {
                row.add(key, json);
            }
        }
        if (holdsList) {
            for (int i = 0; i < row.keys.size(); i++) {
                String earlier = besideList.put(row.keys.get(i), row.values.get(i));
                if (earlier != null && !earlier.equals(row.values.get(i))) {
                    throw new InvalidInputException(
                            "file",
                            "the file holds several lists that differ in " + Cells.quoted(row.keys.get(i))
                                    + ": send each by itself");
                }
            }
            return true;
        }
        return visitor.test(row.toRow(++items));
    }

    private void visitLines(Predicate<RawRow> visitor) {
        try (var lines = new LineNumberReader(new ShortLines(text.open()))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!Cells.isBlank(line)
                        && !COMMENT_LINE.matcher(line).matches()
                        && !visitor.test(line(line, lines.getLineNumber()))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }

    /** A broken line is one bad row, and the others still count. */
    private RawRow line(String line, int number) throws IOException {
        try (JsonParser json = JSON.createParser(Cells.strip(line))) {
            try {
                if (json.nextToken() == null) {
                    return unparsed(number, line, "the line is a comment that may hide a piece: mend it or delete it");
                }
                RawRow row = item(json, number);
                return json.nextToken() == null
                        ? row
                        : unparsed(number, line, "the line holds more than one JSON value");
            } catch (JsonProcessingException e) {
                return unparsed(number, line, "the line " + fault(e, json));
            }
        }
    }

    private RawRow item(JsonParser json, int number) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            return unparsed(number, valueOf(json), "a specimen must be a JSON object, in { }");
        }
        var row = new Members();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            row.add(key, json);
        }
        return row.toRow(number);
    }

    private RawRow unparsed(int number, String sent, String fault) {
        List<String> cells = new ArrayList<>(Collections.nCopies(column(UNPARSED), ""));
        cells.add(sent);
        return new RawRow(number, cells, null, fault);
    }

    private int column(String key) {
        Integer index = columns.get(key);
        if (index != null) {
            return index;
        }
        if (columns.size() == ParserLimits.COLUMNS) {
            throw ParserLimits.exceeded("the file", ParserLimits.COLUMNS, "different keys");
        }
        columns.put(key, columns.size());
        return columns.size() - 1;
    }

    /** A list or an object inside a specimen is kept as its JSON text. */
    private static String valueOf(JsonParser json) throws IOException {
        if (!json.currentToken().isStructStart()) {
            return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
        }
        var copy = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(copy)) {
            int depth = 0;
            do {
                depth += json.currentToken().isStructStart()
                        ? 1
                        : json.currentToken().isStructEnd() ? -1 : 0;
                out.copyCurrentEventExact(json);
                if (copy.getBuffer().length() > ParserLimits.ROW_CHARACTERS) {
                    throw new StreamConstraintsException("value too long");
                }
            } while (depth > 0 && json.nextToken() != null);
        }
        return copy.toString();
    }

    private static String fault(JsonProcessingException e, JsonParser json) {
        if (e instanceof StreamConstraintsException) {
            return String.format(
                    Locale.ROOT,
                    "is beyond the limits of JSON: %d levels deep, %d characters in a key and %,d in a value",
                    ParserLimits.JSON_DEPTH,
                    ParserLimits.NAME_CHARACTERS,
                    ParserLimits.ROW_CHARACTERS);
        }
        String cause = String.valueOf(e.getOriginalMessage()).split(":|\\(start marker|\\(for ")[0];
        return "is not valid JSON at character " + json.currentLocation().getColumnNr() + ": " + Cells.shown(cause);
    }

    /** The keys and values of one object. */
    private final class Members {
        private final List<String> keys = new ArrayList<>();
        private final List<String> values = new ArrayList<>();
        private final BitSet numbers = new BitSet();

        void add(String key, JsonParser json) throws IOException {
            if (keys.size() == ParserLimits.COLUMNS) {
                throw ParserLimits.exceeded("an object", ParserLimits.COLUMNS, "keys");
            }
            numbers.set(keys.size(), json.currentToken().isNumeric());
            keys.add(key);
            values.add(valueOf(json));
        }

        boolean describesPiece() {
            return keys.stream()
                    .map(HeaderNames::recognise)
                    .anyMatch(name -> name != null
                            && !name.loose()
                            && (name.field().isId() || name.field().isResult()));
        }

        RawRow toRow(int number) {
            keys.forEach(JsonFile.this::column);
            String[] cells = new String[columns.size()];
            Arrays.fill(cells, "");
            var stored = new BitSet();
            String fault = null;
            for (int i = 0; i < keys.size(); i++) {
                int column = column(keys.get(i));
                if (!cells[column].isEmpty() && !cells[column].equals(values.get(i))) {
                    fault = Cells.quoted(keys.get(i)) + " is given twice, as " + Cells.quoted(cells[column]) + " and "
                            + Cells.quoted(values.get(i));
                }
                cells[column] = values.get(i);
                stored.set(column, numbers.get(i));
            }
            return new RawRow(number, Arrays.asList(cells), stored, fault);
        }
    }
}
