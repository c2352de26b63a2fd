package org.gradewatch.standards.specimens;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a piece that was replaced twice, and so would count twice. */
public final class RivalRecords {
    private RivalRecords() {}

    /**
     * Groups of records that go back to the same first record.
     *
     * @param counting the records that are neither void nor replaced
     * @param mistakenBy what each record, counting or not, names in {@code replaces}
     */
    public static <K> List<List<K>> among(Collection<K> counting, Map<K, K> mistakenBy) {
        Map<K, List<K>> byFirst = new LinkedHashMap<>();
        for (K latest : counting) {
            Set<K> seen = new HashSet<>();
            K first = latest;
            while (mistakenBy.containsKey(first) && seen.add(first)) {
                first = mistakenBy.get(first);
            }
            byFirst.computeIfAbsent(first, one -> new ArrayList<>()).add(latest);
        }
        return byFirst.values().stream().filter(rivals -> rivals.size() > 1).toList();
    }
}
