package org.gradewatch.files.internal.columns;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.fields.OutcomeHeader;

/** The different cells of a column that may tell how tests ended. */
final class OutcomeCells {
    private static final int MOST_REMEMBERED = 500;
    private static final int MOST_SHOWN = 4;
    /** Spares a long column of numbers or ids the other patterns. */
    private static final Pattern TELLING =
            Pattern.compile("(?i)surviv|censor|bro[kc]|break|fail|proof|berlebt|bruch|rompu|rupture|fracture");

    private final Map<String, OutcomeWord> cells = new LinkedHashMap<>();
    private final Set<OutcomeWord> seen = EnumSet.noneOf(OutcomeWord.class);
    private boolean hasLetterT;
    private int filled;

    void add(String text) {
        filled++;
        if (cells.size() < MOST_REMEMBERED) {
            cells.computeIfAbsent(text, OutcomeWord::of);
            hasLetterT |= text.equalsIgnoreCase("t");
        } else if (!Character.isDigit(text.charAt(0)) && TELLING.matcher(text).find()) {
            seen.add(OutcomeWord.of(text));
        }
    }

    /** Once all are added. F is false beside T, and failed beside another letter. */
    void settle(OutcomeHeader header) {
        boolean alone = cells.keySet().stream().allMatch("f"::equalsIgnoreCase);
        boolean modes = header == OutcomeHeader.FAILURE_MODE || header == OutcomeHeader.OTHER;
        OutcomeWord letterF = hasLetterT
                ? OutcomeWord.NO
                : alone && header == OutcomeHeader.BROKE ? OutcomeWord.OTHER : OutcomeWord.BROKE;
        Map<String, OutcomeWord> letters = modes ? Map.of() : Map.of("t", OutcomeWord.YES, "f", letterF);
        cells.replaceAll((text, word) -> letters.getOrDefault(text.toLowerCase(Locale.ROOT), word));
        seen.addAll(cells.values());
    }

    OutcomeWord wordOf(String text) {
        OutcomeWord known = cells.get(text);
        return known == null ? OutcomeWord.of(text) : known;
    }

    boolean has(OutcomeWord word) {
        return seen.contains(word);
    }

    int filled() {
        return filled;
    }

    /** Letter case aside. */
    List<String> spellingsOf(OutcomeWord word) {
        Set<String> distinct = new HashSet<>();
        return cells.keySet().stream()
                .filter(text -> cells.get(text) == word && distinct.add(text.toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** Whether there are just two short codes, such as 1 and 2. */
    boolean areTwoCodes() {
        return cells.size() == 2 && cells.keySet().stream().allMatch(text -> text.length() <= 2);
    }

    String shown(Predicate<String> which) {
        return cells.keySet().stream()
                .filter(which)
                .limit(MOST_SHOWN)
                .map(Cells::quoted)
                .collect(Collectors.joining(", "));
    }
}
