package org.gradewatch.monitoring.lines.lots;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.composite.LotResult;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/** Splits a complete sample into its lots, and checks each against the control levels. */
public final class LotChecker {
    private static final int ID_LENGTH = 16;

    /** The first release that checked lots by the rules of this one. */
    private static final String RULES = "0.2.0";

    /** @param specimenIds those that the check used */
    record Checked(String id, LotResult result, List<String> specimenIds) {}

    private LotChecker() {}

    /**
     * A piece is left out if it was voided by the time the sample closed or was given to the line. That is decided by
     * ingest's times, so a later void has the same effect whether its event arrives before the check or after.
     */
    static Selection selection(HeldSample sample, Instant takenUpAt) {
        Instant closedAt = Objects.requireNonNull(sample.closing()).closedAt();
        return Selection.of(sample, voidedAt -> !voidedAt.isAfter(closedAt) || !voidedAt.isAfter(takenUpAt));
    }

    /** One lot at a time, since a sample may have as many lots as pieces. */
    static Stream<Checked> check(LineStanding standing, HeldSample sample, CountedPieces pieces) {
        SampleClosed closing = Objects.requireNonNull(sample.closing());
        Map<Optional<String>, List<Specimen>> held = byLot(pieces.held(sample.name()));
        if (held.isEmpty()) {
            return Stream.of(checkLot(standing, closing, null, List.of(), List.of()));
        }
        Map<Optional<String>, List<Specimen>> used = byLot(pieces.used());
        return held.entrySet().stream()
                .map(lot -> checkLot(
                        standing,
                        closing,
                        lot.getKey().orElse(null),
                        lot.getValue(),
                        used.getOrDefault(lot.getKey(), List.of())));
    }

    private static Map<Optional<String>, List<Specimen>> byLot(List<Specimen> pieces) {
        return pieces.stream()
                .collect(Collectors.groupingBy(
                        piece -> Optional.ofNullable(piece.lot()), LinkedHashMap::new, Collectors.toList()));
    }

    private static Checked checkLot(
            LineStanding standing,
            SampleClosed closing,
            @Nullable String lot,
            List<Specimen> held,
            List<Specimen> used) {
        List<String> usedIds = used.stream().map(Specimen::specimenId).toList();
        List<String> leftOut = held.stream()
                .map(Specimen::specimenId)
                .filter(Predicate.not(Set.copyOf(usedIds)::contains))
                .toList();
        LotCheck check = standing.plan().check(used);
        if (!leftOut.isEmpty()) {
            check = check.withDoubt("Voided and left out: " + Omissions.named(leftOut) + ".");
        }
        if (closing.unresolvedRejections() > 0) {
            check = check.withDoubt("Rejected rows that were unresolved when the sample closed: "
                    + closing.unresolvedRejections() + ". They may be weak pieces.");
        }
        check = standing.pooling()
                .map(RuleChange::message)
                .map(check::withDoubt)
                .orElse(check);
        var result = new LotResult(
                closing.sample(),
                lot,
                standing.line().version(),
                closing.closedAt(),
                check.outcome(),
                check.points(),
                check.doubts(),
                check.leftOut(),
                leftOut,
                RULES);
        String id = Digest.of(lot == null ? List.of(closing.sample()) : List.of(closing.sample(), lot));
        return new Checked(id.substring(0, ID_LENGTH), result, usedIds);
    }
}
