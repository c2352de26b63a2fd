package org.gradewatch.monitoring.programs.recomputation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.RuleChange;

/** Holds a stored judgement against the one that today's rules give. */
final class JudgementDifferences {
    /** The last digits of a power or a logarithm may differ between processors. */
    private static final double NOISE = 1e-9;

    /** What a judgement found, whether stored or made afresh. */
    record Found(String outcome, List<CellResult> cells, List<Diagnostic> checks) {}

    private record Difference(String text, Optional<RuleChange> rule) {}

    private JudgementDifferences() {}

    /**
     * @param today with the soundness checks alone
     * @param byFirstRelease whether 0.1.0 made the stored one
     */
    static Recomputation of(Found stored, boolean byFirstRelease, Found today, String softwareVersion) {
        List<Difference> found = new ArrayList<>();
        if (!stored.outcome().equals(today.outcome())) {
            found.add(new Difference(
                    "The outcome was “" + stored.outcome().replace('_', ' ') + "” and would now be “"
                            + today.outcome().replace('_', ' ') + "”.",
                    Optional.empty()));
        }
        for (CellResult then : stored.cells()) {
            today.cells().stream()
                    .filter(now -> now.cell().equals(then.cell()))
                    .forEach(now -> compare(then, now, found));
        }
        today.checks()
                .forEach(
                        check -> compare(stored.checks(), byFirstRelease, check).ifPresent(found::add));
        return new Recomputation(
                found.isEmpty(),
                today.outcome(),
                found.stream().map(Difference::text).toList(),
                found.stream()
                        .filter(difference -> byFirstRelease)
                        .flatMap(difference -> difference.rule().stream())
                        .distinct()
                        .toList(),
                softwareVersion);
    }

    private static Optional<Difference> compare(List<Diagnostic> stored, boolean byFirstRelease, Diagnostic today) {
        boolean countedThen = !byFirstRelease || !CorrectedRules.isNewToSoundness(today.name());
        boolean failedThen = countedThen
                && stored.stream()
                        .anyMatch(check -> check.name().equals(today.name())
                                && (check.blocks() || check.outcome() == Outcome.WAIVED));
        return failedThen == today.blocks()
                ? Optional.empty()
                : Optional.of(new Difference(
                        "The check " + today.name()
                                + (failedThen ? " no longer fails. " : " now makes the evidence unsound. ")
                                + today.message(),
                        CorrectedRules.ofCheck(today.name())));
    }

    private static void compare(CellResult then, CellResult now, List<Difference> found) {
        for (PropertyResult old : then.results()) {
            String subject = old.property().label() + " of " + then.cell();
            Optional<RuleChange> rule = CorrectedRules.ofTest(now);
            PropertyResult fresh = now.results().stream()
                    .filter(result -> result.property() == old.property())
                    .findFirst()
                    .orElse(null);
            if (fresh == null) {
                found.add(new Difference(subject + " has no pieces left to compare.", rule));
            } else if (old.nNew() != fresh.nNew()
                    || old.nBaseline() != fresh.nBaseline()
                    || Math.abs(old.pValue() - fresh.pValue()) > NOISE * old.pValue()) {
                found.add(new Difference(subject + " had " + test(old) + ", and now has " + test(fresh) + ".", rule));
            }
            if (fresh != null && !supported(old).equals(supported(fresh))) {
                found.add(new Difference(
                        subject + " supported " + supported(old) + ", and now supports " + supported(fresh) + ".",
                        Optional.of(CorrectedRules.ofSupportedValue(now))));
            }
        }
    }

    private static String test(PropertyResult result) {
        return String.format(
                Locale.ROOT,
                "p = %.3g (%,d pieces against %,d, %s)",
                result.pValue(),
                result.nNew(),
                result.nBaseline(),
                result.actionLevelReached() ? "low" : "not low");
    }

    private static String supported(PropertyResult result) {
        DesignValueSupport value = result.designValue();
        return value == null || value.supportedPsi() == null
                ? "no design value"
                : String.format(
                        Locale.ROOT,
                        "%s = %,.0f psi",
                        value.symbol(),
                        value.supportedPsi().doubleValue());
    }
}
