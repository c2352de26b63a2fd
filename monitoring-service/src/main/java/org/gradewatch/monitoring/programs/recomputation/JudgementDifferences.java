package org.gradewatch.monitoring.programs.recomputation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/** Holds a stored judgement against the one that today's rules give. */
final class JudgementDifferences {
    /** The last digits of a power or a logarithm may differ between processors. */
    private static final double NOISE = 1e-9;

    /** What a judgement found, whether stored or made afresh. */
    record Found(String outcome, List<CellResult> cells, List<Diagnostic> checks) {}

    private record Difference(Message said, Optional<RuleChange> rule) {}

    private JudgementDifferences() {}

    /**
     * @param today with the soundness checks alone
     * @param byFirstRelease whether 0.1.0 made the stored one
     */
    static Recomputation of(Found stored, boolean byFirstRelease, Found today, String softwareVersion) {
        List<Difference> found = new ArrayList<>();
        if (!stored.outcome().equals(today.outcome())) {
            found.add(new Difference(
                    Message.of(
                            "The outcome was “{}” and would now be “{}”.",
                            Labels.inSentence(stored.outcome()),
                            Labels.inSentence(today.outcome())),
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
                found.stream().map(difference -> difference.said().text()).toList(),
                found.stream()
                        .filter(difference -> byFirstRelease)
                        .flatMap(difference -> difference.rule().stream())
                        .distinct()
                        .toList(),
                softwareVersion,
                found.stream().map(Difference::said).toList());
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
                        Message.of(
                                "The required check “{}” {} {}",
                                Labels.ofCheck(today.name()),
                                failedThen ? "no longer fails." : "now fails.",
                                today.said()),
                        CorrectedRules.ofCheck(today.name())));
    }

    private static void compare(CellResult then, CellResult now, List<Difference> found) {
        if (!advised(then).text().equals(advised(now).text())) {
            found.add(new Difference(
                    Message.of("The advice was: {} It is now: {}", advised(then), advised(now)), Optional.empty()));
        }
        for (PropertyResult old : then.results()) {
            String subject = old.property().label() + " of " + then.cell();
            Optional<RuleChange> rule = CorrectedRules.ofTest(now);
            PropertyResult fresh = now.results().stream()
                    .filter(result -> result.property() == old.property())
                    .findFirst()
                    .orElse(null);
            if (fresh == null) {
                found.add(new Difference(Message.of("{} has no pieces left to compare.", subject), rule));
            } else if (old.nNew() != fresh.nNew()
                    || old.nBaseline() != fresh.nBaseline()
                    || Math.abs(old.pValue() - fresh.pValue()) > NOISE * old.pValue()) {
                found.add(new Difference(
                        Message.of("{} had {}, and now has {}.", subject, test(old), test(fresh)), rule));
            }
            if (fresh != null
                    && !supported(old.designValue())
                            .text()
                            .equals(supported(fresh.designValue()).text())) {
                found.add(new Difference(
                        Message.of(
                                "{} supported {}, and now supports {}.",
                                subject,
                                supported(old.designValue()),
                                supported(fresh.designValue())),
                        Optional.of(CorrectedRules.ofSupportedValue(now))));
            }
        }
    }

    private static Message advised(CellResult cell) {
        return Message.joined(
                " ",
                Stream.ofNullable(cell.oneSample())
                        .flatMap(List::stream)
                        .map(result -> Message.of(
                                "{} It supports {}.", result.advice().said(), supported(result.designValue())))
                        .toList());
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

    private static Message supported(@Nullable DesignValueSupport value) {
        return value == null || value.supportedPsi() == null
                ? Message.plain("no design value")
                : Message.of("{} = {supported}", value.symbol(), Quantity.psi(value.supportedPsi()));
    }
}
