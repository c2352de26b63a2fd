package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * Derives the values that a sample supports by itself. One that has too few strength ratios for a grade quality index
 * takes the baseline's, if that lowered the published values (8.3.1): leaving the ratios out must not raise a value.
 */
final class SampleDerivation {
    record Supported(DesignValues values, boolean qualityInherited) {}

    private final List<Specimen> study;
    private final ComparedCell cell;
    private final DerivationSettings settings;
    private final boolean anySize;
    private @Nullable List<CellQuality> lowered;

    SampleDerivation(List<Specimen> study, ComparedCell cell, ComparisonSettings compared) {
        this.anySize = compared.untested() != null;
        this.study = study;
        this.cell = cell;
        // Neither a group's existing values nor those kept lower may stand in for what the sample shows.
        this.settings = compared.derivation().toBuilder()
                .keptValues(null)
                .no1EqualsNo2(null)
                .sizes(List.of(cell.size()))
                .addedSpecies(List.of())
                .existingValues(List.of())
                .build();
    }

    Supported of(List<Specimen> pieces) {
        DerivationResult own = Derivation.derive(pieces, settings, study);
        List<Specimen> rated = pieces.stream()
                .map(piece -> gqiOf(piece, own.gradeQuality()).isPresent() ? piece : withBaselineQuality(piece))
                .toList();
        boolean inherited = !rated.equals(pieces);
        return new Supported(
                new DesignValues(inherited ? Derivation.derive(rated, settings, study) : own, cell), inherited);
    }

    private Specimen withBaselineQuality(Specimen piece) {
        return gqiOf(piece, loweredInBaseline())
                .map(gqi -> piece.toBuilder().strengthRatioPct(gqi).build())
                .orElse(piece);
    }

    private synchronized List<CellQuality> loweredInBaseline() {
        if (lowered == null) {
            List<Specimen> ofGrade = study.stream()
                    .filter(piece -> cell.grade().equals(piece.grade()))
                    .toList();
            lowered = Derivation.derive(ofGrade, settings).gradeQuality().stream()
                    .filter(quality -> (anySize || quality.size().equals(cell.size())) && quality.strengthFactor() < 1)
                    .toList();
        }
        return lowered;
    }

    private static Optional<Double> gqiOf(Specimen piece, List<CellQuality> qualities) {
        return qualities.stream()
                .filter(quality -> quality.species().equals(piece.species()))
                .filter(quality -> piece.test() == null || quality.test() == piece.test())
                .flatMap(quality -> Stream.ofNullable(quality.observedGqi()))
                .max(Double::compare);
    }
}
