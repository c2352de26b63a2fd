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
import java.util.function.Predicate;
import org.gradewatch.ingest.archive.Replacements.ReplacementLink;
import org.gradewatch.ingest.archive.SpecimenArchive;

/** The records of one piece, each replacing the one before. Only one of them may count. */
final class Succession {
    private final Map<SpecimenArchive.SpecimenKey, String> byMistaken = new HashMap<>();

    private final Map<SpecimenArchive.SpecimenKey, List<SpecimenArchive.SpecimenKey>> linked = new HashMap<>();

    Succession(List<ReplacementLink> stored) {
        stored.forEach(this::add);
    }

    void add(ReplacementLink link) {
        byMistaken.putIfAbsent(link.mistaken(), link.bySpecimen());
        linked.computeIfAbsent(link.mistaken(), first -> new ArrayList<>()).add(link.later());
        linked.computeIfAbsent(link.later(), first -> new ArrayList<>()).add(link.mistaken());
    }

    /** A specimen that names this one in {@code replaces}. */
    Optional<String> next(SpecimenArchive.SpecimenKey key) {
        return Optional.ofNullable(byMistaken.get(key));
    }

    /** The nearest record of the same piece that counts. It is an earlier one if that was restored. */
    Optional<String> standingFor(SpecimenArchive.SpecimenKey key, Predicate<SpecimenArchive.SpecimenKey> counts) {
        Set<SpecimenArchive.SpecimenKey> seen = new HashSet<>(Set.of(key));
        Deque<SpecimenArchive.SpecimenKey> waiting = new ArrayDeque<>(List.of(key));
        while (!waiting.isEmpty()) {
            SpecimenArchive.SpecimenKey next = waiting.remove();
            if (counts.test(next)) {
                return Optional.of(next.specimenId());
            }
            linked.getOrDefault(next, List.of()).stream().filter(seen::add).forEach(waiting::add);
        }
        return Optional.empty();
    }
}
