package org.gradewatch.monitoring.production;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.platform.samples.HeldSample;
import org.gradewatch.platform.samples.Omissions;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/** Splits a complete sample into its lots, and checks each against the control levels. */
final class LotChecker {
    private static final int ID_LENGTH = 16;

    /** @param specimenIds those that the check used */
    record Checked(String id, LotResult result, List<String> specimenIds) {}

    private LotChecker() {}

    /**
     * A piece is left out if it was voided by the time the sample closed or was given to the line. That is decided by
     * ingest's times, so a later void has the same effect whether its event arrives before the check or after.
     */
    static List<Checked> check(Standing standing, HeldSample sample, List<Specimen> specimens, Instant takenUpAt) {
        SampleClosed closing = Objects.requireNonNull(sample.closing());
        Set<String> voided = sample.voids().stream()
                .filter(one -> !one.voidedAt().isAfter(closing.closedAt())
                        || !one.voidedAt().isAfter(takenUpAt))
                .map(SpecimenVoided::specimenId)
                .collect(Collectors.toSet());
        Map<Optional<String>, List<Specimen>> byLot = specimens.stream()
                .collect(Collectors.groupingBy(
                        piece -> Optional.ofNullable(piece.lot()), LinkedHashMap::new, Collectors.toList()));
        if (byLot.isEmpty()) {
            return List.of(checkLot(standing, closing, null, List.of(), voided));
        }
        return byLot.entrySet().stream()
                .map(lot -> checkLot(standing, closing, lot.getKey().orElse(null), lot.getValue(), voided))
                .toList();
    }

    private static Checked checkLot(
            Standing standing, SampleClosed closing, @Nullable String lot, List<Specimen> pieces, Set<String> voided) {
        List<Specimen> used = pieces.stream()
                .filter(piece -> !voided.contains(piece.specimenId()))
                .toList();
        List<String> leftOut = pieces.stream()
                .map(Specimen::specimenId)
                .filter(voided::contains)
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
                LotResult.RULES);
        String id = Digest.of(lot == null ? List.of(closing.sample()) : List.of(closing.sample(), lot));
        return new Checked(
                id.substring(0, ID_LENGTH),
                result,
                used.stream().map(Specimen::specimenId).toList());
    }
}
