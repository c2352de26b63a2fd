package org.gradewatch.ingest.intake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.ingest.archive.Replacements.ReplacementLink;
import org.gradewatch.ingest.archive.SpecimenArchive;

/** The records of one piece, each replacing the one before. Only one of them may count. */
final class Succession {
    private final Map<SpecimenArchive.SpecimenKey, List<ReplacementLink>> byMistaken = new HashMap<>();

    Succession(List<ReplacementLink> stored) {
        stored.forEach(this::add);
    }

    void add(ReplacementLink link) {
        byMistaken.computeIfAbsent(link.mistaken(), first -> new ArrayList<>()).add(link);
    }

    /** A specimen that names this one in {@code replaces}. */
    Optional<String> next(SpecimenArchive.SpecimenKey key) {
        return byMistaken.getOrDefault(key, List.of()).stream().findFirst().map(ReplacementLink::bySpecimen);
    }

    /** The later record that counts in this one's place. */
    Optional<String> standingFor(SpecimenArchive.SpecimenKey key) {
        Set<SpecimenArchive.SpecimenKey> seen = new HashSet<>(Set.of(key));
        Deque<ReplacementLink> waiting = new ArrayDeque<>(byMistaken.getOrDefault(key, List.of()));
        while (!waiting.isEmpty()) {
            ReplacementLink link = waiting.remove();
            var later = new SpecimenArchive.SpecimenKey(key.sourceId(), link.bySpecimen());
            if (link.counts() && !byMistaken.containsKey(later)) {
                return Optional.of(link.bySpecimen());
            }
            if (seen.add(later)) {
                waiting.addAll(byMistaken.getOrDefault(later, List.of()));
            }
        }
        return Optional.empty();
    }
}
