package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.RankSum;
import org.jspecify.annotations.Nullable;

/** The statistical decision for one property first, then the practical analysis (D1990 X11.2.7). */
final class PropertyComparison {
    private final Reference reference;
    private final Measurements sample;
    private final DerivationSettings settings;
    private final RankedPair pair;
    private final RankSum test;
    private final boolean reached;
    private final GroupShifts groups;

    PropertyComparison(Reference reference, Measurements sample, DerivationSettings settings) {
        this.reference = reference;
        this.sample = sample;
        this.settings = settings;
        pair = RankedPair.of(reference.baseline(), sample);
        test = pair.test();
        reached = ActionLevel.reachedBy(test.pValue());
        groups = new GroupShifts(pair.baseline(), pair.sample(), reached);
    }

    Optional<ProofLevel> level() {
        return Optional.ofNullable(pair.level());
    }

    PropertyResult result(
            @Nullable DesignValueSupport support, NominalSize size, List<OtherSpecies> others, int piecesInGroup) {
        Property property = reference.property();
        List<Advice> advice = new ArrayList<>();
        advice.add(MillLevelCheck.of(pair.baseline(), pair.sample(), reached));
        advice.add(LowerTailCheck.of(property, pair));
        if (support != null) {
            advice.add(PublishedValueCheck.of(property, sample, support, size, settings));
        }
        others.forEach(other -> advice.add(other.advice()));
        ProofLevel level = pair.level();
        Distribution before = level == null ? distribution(reference.baseline()) : null;
        Distribution now = level == null ? distribution(sample) : null;
        return new PropertyResult(
                property,
                property == Property.SPECIFIC_GRAVITY ? null : "psi",
                reference.species(),
                reference.baseline().size(),
                sample.size(),
                test.rankSum(),
                test.pValue(),
                test.method(),
                reached,
                before == null || now == null
                        ? null
                        : Significance.shift(reference.baseline().values(), sample.values(), before, now),
                before,
                now,
                support,
                level == null ? groups.by(Specimen::mill) : List.of(),
                level == null ? groups.by(Specimen::region) : List.of(),
                advice,
                piecesInGroup == sample.size() ? null : piecesInGroup,
                level == null ? null : level.psi(),
                level == null ? null : proofLoading(level));
    }

    private Distribution distribution(Measurements side) {
        return Significance.distribution(side.values(), settings.pointEstimate());
    }

    private ProofLoading proofLoading(ProofLevel level) {
        BelowLevel before = LowerPart.of(reference.baseline(), level.psi(), settings.pointEstimate());
        BelowLevel now = LowerPart.of(sample, level.psi(), settings.pointEstimate());
        return new ProofLoading(
                new ShiftBelowLevel(pair, level).withInterval().orElse(null),
                Significance.changePctIfKnown(before.fifthPercentile(), now.fifthPercentile()),
                before,
                now,
                groups.belowLevel(Specimen::mill, level.psi()),
                groups.belowLevel(Specimen::region, level.psi()));
    }
}
