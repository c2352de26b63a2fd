package org.gradewatch.files.internal.cells;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.content.ParserLimits;

/** Gives one spelling to names that differ only in letter case, hyphens or a final stop. */
public final class Spellings {
    private static final int MOST_COUNTED = 10_000;
    private static final int MOST_CHANGES_TOLD = 5;
    private static final Pattern JOINS = Pattern.compile("[\\h_\\p{Pd}]+");

    private final List<String> inUse;
    private final Map<String, int[]> counts = new LinkedHashMap<>();
    private final Map<String, String> chosen = new HashMap<>();
    private final Set<String> changes = new LinkedHashSet<>();

    public Spellings(List<String> inUse) {
        this.inUse = inUse;
    }

    public void observe(String text) {
        int[] count = counts.get(text);
        if (count != null) {
            count[0]++;
        } else if (counts.size() < MOST_COUNTED && text.length() <= ParserLimits.NAME_CHARACTERS) {
            counts.put(text, new int[] {1});
        }
    }

    /** A spelling already in use wins; then the commonest with both capitals and small letters; then the commonest. */
    public void settle() {
        counts.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, int[]> seen) -> isOneCase(seen.getKey()))
                        .thenComparing(seen -> -seen.getValue()[0]))
                .map(seen -> Cells.tidy(seen.getKey()))
                .forEach(name -> chosen.computeIfAbsent(key(name), key -> inUse(name, key)));
    }

    private String inUse(String name, String key) {
        return inUse.contains(name)
                ? name
                : inUse.stream()
                        .filter(used -> key(used).equals(key))
                        .findFirst()
                        .orElse(name);
    }

    public String of(String name) {
        String spelling = chosen.getOrDefault(key(name), name);
        if (!spelling.equals(name) && changes.size() < MOST_CHANGES_TOLD) {
            changes.add(Cells.quoted(name) + " was read as " + Cells.quoted(spelling));
        }
        return spelling;
    }

    public Set<String> changes() {
        return changes;
    }

    public static boolean alike(String one, String other) {
        return key(one).equals(key(other));
    }

    private static String key(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'');
        return JOINS.matcher(lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower)
                .replaceAll(" ");
    }

    private static boolean isOneCase(String name) {
        return name.equals(name.toLowerCase(Locale.ROOT)) || name.equals(name.toUpperCase(Locale.ROOT));
    }
}
