package org.gradewatch.held;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * What a service held of one of ingest's samples at one moment.
 *
 * @param count the specimens held, voided ones included
 * @param digest of those specimens
 * @param closing absent until the closing event has arrived, which may be before the last specimens
 * @param amendments all that have arrived, in order of sequence
 * @param revision rises whenever specimens arrive
 */
public record HeldSample(
        String name,
        @Nullable String series,
        @Nullable Integer place,
        @Nullable Integer plannedPieces,
        int count,
        String digest,
        @Nullable SampleClosed closing,
        List<Amendment> amendments,
        int revision) {

    /** Closed, and held exactly as ingest closed it. Only then may it be judged or published from. */
    public boolean complete() {
        return closing != null
                && closing.count() == count
                && closing.digest().equals(digest)
                && amendmentsAreWhole(closing);
    }

    private boolean amendmentsAreWhole(SampleClosed closed) {
        List<Amendment> applied = applied();
        int last = applied.stream().mapToInt(Amendment::turn).max().orElse(0);
        long earlyVoids = applied.stream()
                .filter(one -> one.voids() && !one.voidedAt().isAfter(closed.closedAt()))
                .count();
        return applied.size() == amendments.size()
                && last >= Objects.requireNonNullElse(closed.lastAmendment(), 0)
                && earlyVoids >= closed.voidedCount();
    }

    /** One that overtook another waits for it, so that the sample is always as ingest once had it. */
    private List<Amendment> applied() {
        List<Amendment> applied = new ArrayList<>();
        int last = 0;
        for (Amendment next : amendments) {
            if (next.turn() > last + 1) {
                break;
            }
            applied.add(next);
            last = next.turn();
        }
        return applied;
    }

    /** The last amendment of each piece that has one, in order of specimen id. */
    public List<Amendment> latest() {
        Map<String, Amendment> byPiece = new TreeMap<>(Comparator.comparing(HeldSample::utf8, Arrays::compareUnsigned));
        applied().forEach(one -> byPiece.put(one.specimenId(), one));
        return List.copyOf(byPiece.values());
    }

    /** PostgreSQL's order, on which the digests of stored drafts and versions rest. */
    private static byte[] utf8(String id) {
        return id.getBytes(StandardCharsets.UTF_8);
    }

    /** Those in force, in order of specimen id. */
    public List<Amendment> voids() {
        return latest().stream().filter(Amendment::voids).toList();
    }

    public Set<String> voidedIds() {
        return voids().stream().map(Amendment::specimenId).collect(Collectors.toUnmodifiableSet());
    }

    /** The records added after the closing, voided ones included, oldest first. */
    public List<Specimen> corrections() {
        return applied().stream()
                .flatMap(one -> Stream.ofNullable(one.correction()))
                .toList();
    }

    /** As if only these of its amendments had been made. */
    public HeldSample amendedOnlyBy(Predicate<Amendment> made) {
        List<Amendment> kept = applied().stream()
                .filter(made)
                .map(one -> new Amendment(
                        one.sample(),
                        one.series(),
                        one.specimenId(),
                        one.reason(),
                        one.voidedBy(),
                        one.voidedAt(),
                        one.change(),
                        null,
                        one.correction()))
                .toList();
        return new HeldSample(name, series, place, plannedPieces, count, digest, closing, kept, revision);
    }
}
