package org.gradewatch.monitoring.programs.recomputation;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.standards.working.RuleChange;

/** The rules of judging that have been corrected since release 0.1.0. */
final class CorrectedRules {
    private static final String SINCE = "0.2.0";

    private static final RuleChange FLAT =
            new RuleChange("flat_pieces_left_out", SINCE, "14.2.3", "Pieces tested flat are left out of a comparison.");
    private static final RuleChange GROUP_COUNT = new RuleChange(
            "pieces_counted_over_group",
            SINCE,
            "X11.2.3",
            "A sample's pieces are counted and checked over the whole species group, without those tested flat.");
    private static final RuleChange SPREAD = new RuleChange(
            "mills_and_regions_required",
            SINCE,
            "14.2",
            "Only a sample from at least half as many mills and regions as the baseline can clear a shift.");
    private static final RuleChange NOVELTY = new RuleChange(
            "old_samples_clear_nothing",
            SINCE,
            "14.3",
            "Only a sample that is newer than the suspicion, and on which no earlier version or verdict rests, can clear a shift.");

    private static final RuleChange DERIVATION = new RuleChange(
            "supported_value_derived_anew",
            SINCE,
            "X11.3.3",
            "The value that a sample supports follows the corrected rules for deriving design values, such as the grades' quality indices.");

    /** By the name of the check, which had no say in soundness before. */
    private static final Map<String, RuleChange> NEW_TO_SOUNDNESS = Map.of(
            "mills_represented",
            SPREAD,
            "regions_represented",
            SPREAD,
            "newer_than_suspicion",
            NOVELTY,
            "not_used_before",
            NOVELTY,
            "replaced_twice",
            new RuleChange(
                    "doubled_pieces_flagged",
                    SINCE,
                    "14.2",
                    "No shift is cleared while a piece of the sample or the baseline counts twice."),
            "sample_grade_quality",
            new RuleChange(
                    "grade_quality_compared",
                    SINCE,
                    "8.3.1",
                    "A sample of far better grade quality than the baseline's cannot clear a shift."),
            "same_test_method",
            new RuleChange(
                    "test_method_compared",
                    SINCE,
                    "14.2",
                    "A sample tested in another loading, or at another span to depth, cannot clear a shift."),
            "other_species",
            new RuleChange(
                    "other_species_tested",
                    SINCE,
                    "14.2.3",
                    "The species of a group that do not control a value are tested too."));

    private CorrectedRules() {}

    static boolean isNewToSoundness(String check) {
        return NEW_TO_SOUNDNESS.containsKey(check);
    }

    static Optional<RuleChange> ofCheck(String check) {
        return switch (check) {
            case "properties_tested", "enough_pieces", "moisture_recorded", "temperature_in_range" ->
                Optional.of(GROUP_COUNT);
            default -> Optional.ofNullable(NEW_TO_SOUNDNESS.get(check));
        };
    }

    /** Present if the cell has pieces tested flat, which 0.1.0 kept in. */
    static Optional<RuleChange> ofTest(CellResult today) {
        return Stream.of(today.baselineMakeUp(), today.newMakeUp())
                        .anyMatch(side -> side != null && side.testedFlat() != null && side.testedFlat() > 0)
                ? Optional.of(FLAT)
                : Optional.empty();
    }

    static RuleChange ofSupportedValue(CellResult today) {
        return ofTest(today).orElse(DERIVATION);
    }
}
