package org.gradewatch.reports.submission;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** A table of a derivation, laid out once for both the study's pages and its report. */
public record ResultTable(String title, String clause, Message note, List<Heading> headings, List<List<Entry>> rows) {
    private static final String ABSENT = "—";

    /** Whether it needs smaller type to fit a printed page. */
    public boolean dense() {
        return headings.size() > 7
                && headings.stream()
                                .mapToInt(heading -> heading.label().length())
                                .sum()
                        > 54;
    }

    public boolean hasStresses() {
        return rows.stream().flatMap(List::stream).anyMatch(entry -> entry.psi() != null);
    }

    /** A numeric column is set flush right. */
    public record Heading(String label, boolean numeric) {}

    /**
     * Either text or a stress, which is shown in the reader's unit.
     *
     * @param valueId names the working behind it
     * @param marked for what governs, or departs from the usual
     */
    public record Entry(
            @Nullable String text,
            @Nullable Double psi,
            boolean numeric,
            @Nullable String valueId,
            boolean marked) {

        /** Short text, such as a cell's name, is kept on one line. */
        public boolean brief() {
            return text != null && text.length() <= 10;
        }

        Entry workedAs(String id) {
            return psi == null ? this : new Entry(text, psi, numeric, id, marked);
        }

        Entry markedIf(boolean condition) {
            return new Entry(text, psi, numeric, valueId, condition);
        }
    }

    static ResultTable of(String title, String clause, String note, List<String> labels, List<List<Entry>> rows) {
        return of(title, clause, Message.plain(note), labels, rows);
    }

    /** Each heading takes its alignment from the first row. */
    static ResultTable of(String title, String clause, Message note, List<String> labels, List<List<Entry>> rows) {
        List<Heading> headings = IntStream.range(0, labels.size())
                .mapToObj(i -> new Heading(
                        labels.get(i), !rows.isEmpty() && rows.get(0).get(i).numeric()))
                .toList();
        return new ResultTable(title, clause, note, headings, rows);
    }

    static Entry text(@Nullable Object... parts) {
        String text = Arrays.stream(parts)
                .filter(part -> part != null)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
        return new Entry(text, null, false, null, false);
    }

    static Entry stress(@Nullable Number psi) {
        return new Entry(psi == null ? ABSENT : null, psi == null ? null : psi.doubleValue(), true, null, false);
    }

    static Entry number(@Nullable Number value, int decimals) {
        String text = value == null ? ABSENT : String.format(Locale.ROOT, "%,." + decimals + "f", value.doubleValue());
        return new Entry(text, null, true, null, false);
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String words(Enum<?> constant) {
        return Labels.inSentence(key(constant));
    }
}
