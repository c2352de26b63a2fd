package org.gradewatch.files.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.content.ParserLimits;
import org.jspecify.annotations.Nullable;

/**
 * Splits the lines of a table whose columns are lined up with spaces, or parted by single ones.
 *
 * @param columns the cells of the header, with their places in its line
 * @param linedUp whether the values stand under their names, so that their places tell the blank cells
 */
record SpacedLines(Style style, List<Word> columns, boolean linedUp) {
    enum Style {
        /** Two spaces or more part the cells, and one may stand inside a cell. */
        WIDE,
        /** Any space parts the cells, which are counted. */
        COUNTED,
        /** Any space parts the names, and words under one name make one cell. */
        ALIGNED
    }

    record Word(String text, int start, int end) {
        boolean overlaps(Word other) {
            return start < other.end && other.start < end;
        }
    }

    private static final Pattern WIDE_WORD = Pattern.compile("\"[^\"]*+\"(?!\\S)|\\S++(?: (?!\")\\S++)*+");
    /** A unit in brackets belongs to the name before it. */
    private static final Pattern WORD =
            Pattern.compile("\"[^\"]*+\"(?!\\S)|\\p{L}\\S*+(?: (?:[(\\[][^)\\]]*+[)\\]]|[%#](?!\\S)))?|\\S++");

    /** @param rowNames whether the lines begin with a cell that has no name above it */
    static SpacedLines under(String header, Style style, boolean rowNames) {
        List<Word> columns = new ArrayList<>(words(header, style));
        if (rowNames) {
            columns.add(
                    0,
                    new Word(
                            "",
                            0,
                            columns.isEmpty() ? 0 : Math.min(1, columns.get(0).start())));
        }
        return new SpacedLines(style, columns, false);
    }

    /** The same, having seen whether the lines that have all their cells are lined up. */
    SpacedLines over(List<String> lines) {
        return new SpacedLines(
                style,
                columns,
                style == Style.WIDE
                        && lines.stream()
                                .map(line -> words(line, style))
                                .filter(words -> words.size() == columns.size())
                                .allMatch(words -> placed(words) != null));
    }

    static List<Word> words(String line, Style style) {
        return (style == Style.WIDE ? WIDE_WORD : WORD)
                .matcher(line)
                .results()
                .limit(ParserLimits.COLUMNS + 1L)
                .map(word -> new Word(word.group().replaceAll("^\"(.*)\"$", "$1"), word.start(), word.end()))
                .toList();
    }

    static List<String> texts(List<Word> words) {
        return words.stream().map(Word::text).toList();
    }

    boolean namesAs(SpacedLines other) {
        return texts(columns).equals(texts(other.columns));
    }

    /** One cell for each column; null if the words cannot be given to their columns with confidence. */
    @Nullable
    List<String> split(String line) {
        List<Word> words = words(line, style);
        boolean full = words.size() == columns.size();
        if (style == Style.COUNTED) {
            return full ? texts(words) : null;
        }
        if (full && style == Style.WIDE) {
            return texts(words);
        }
        List<String> cells = placed(words);
        return cells != null && (linedUp || !cells.contains("")) ? cells : null;
    }

    /** By where the words stand. */
    @Nullable
    List<String> placed(List<Word> words) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (Word word : words) {
            int[] above = IntStream.range(0, columns.size())
                    .filter(index -> columns.get(index).overlaps(word))
                    .toArray();
            if (above.length != 1) {
                return null;
            }
            String earlier = cells.get(above[0]);
            if (!earlier.isEmpty() && (style != Style.ALIGNED || TypedNumber.isBare(earlier))) {
                return null;
            }
            cells.set(above[0], (earlier + " " + word.text()).strip());
        }
        return cells;
    }
}
