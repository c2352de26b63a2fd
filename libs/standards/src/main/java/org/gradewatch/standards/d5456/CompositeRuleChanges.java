package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.RuleChange;

/** The corrected rules under which a result of release 0.1.0 would come out otherwise today. */
public final class CompositeRuleChanges {
    private static final String SINCE = "0.2.0";

    private CompositeRuleChanges() {}

    /** Tells a qualification or evaluation of release 0.1.0 by its diagnostics: every later one checks the plant. */
    public static boolean mayApplyTo(List<Diagnostic> stored) {
        return stored.stream().noneMatch(check -> check.name().equals(Plants.CHECK));
    }

    /** For a qualification that was made from these pieces and settings. */
    public static List<RuleChange> ofQualification(List<Specimen> pieces, QualificationSettings settings) {
        Optional<RuleChange> pooled = ofPooling(Plants.namedBy(ProductPieces.of(pieces, settings.product())));
        if (pooled.isPresent()) {
            return List.of(pooled.get());
        }
        List<RuleChange> changes = new ArrayList<>();
        List<Diagnostic> today = Qualification.of(pieces, settings).diagnostics();
        firstFailed(today, Plants.CHECK).map(CompositeRuleChanges::plant).ifPresent(changes::add);
        firstFailed(today, ControlBasis.LOADING_CHECK)
                .or(() -> firstFailed(today, Durability.LOADING_CHECK))
                .map(CompositeRuleChanges::loading)
                .ifPresent(changes::add);
        return changes;
    }

    /** For design values that rest on the pieces of these plants. */
    public static Optional<RuleChange> ofPooling(List<String> plants) {
        return plants.size() < 2
                ? Optional.empty()
                : Optional.of(plant("The design values pool pieces from " + Plants.list(plants)
                        + ". Qualify each plant as a product of its own."));
    }

    /** For a lot whose check used these pieces. A doubt changes nothing for a lot that was not cleared anyway. */
    public static List<RuleChange> ofLot(ControlPlan plan, List<Specimen> pieces, LotCheck.Outcome stored) {
        var today = new LotTests(plan, pieces);
        List<RuleChange> changes = new ArrayList<>();
        today.plantDoubt().map(CompositeRuleChanges::plant).ifPresent(changes::add);
        if (stored == LotCheck.Outcome.IN_CONTROL && changes.isEmpty()) {
            today.strengthDoubt()
                    .map(doubt -> new RuleChange(
                            "routine_strength_tests",
                            SINCE,
                            "D5456 10.4.2",
                            "The lot would be inconclusive today. " + doubt))
                    .ifPresent(changes::add);
            today.loadingDoubt().map(CompositeRuleChanges::loading).ifPresent(changes::add);
        }
        return changes;
    }

    /** For a cumulative evaluation that used these pieces. */
    public static List<RuleChange> ofEvaluation(ControlPlan plan, List<Specimen> pieces) {
        var today = new LotTests(plan, pieces);
        List<RuleChange> changes = new ArrayList<>();
        today.plantDoubt().map(CompositeRuleChanges::plant).ifPresent(changes::add);
        today.loadingDoubt().map(CompositeRuleChanges::loading).ifPresent(changes::add);
        return changes;
    }

    private static Optional<String> firstFailed(List<Diagnostic> diagnostics, String namePrefix) {
        return diagnostics.stream()
                .filter(check -> check.blocks() && check.name().startsWith(namePrefix))
                .map(Diagnostic::message)
                .findFirst();
    }

    private static RuleChange plant(String finding) {
        return new RuleChange("one_plant", SINCE, "D5456 1.5", "Today each plant is evaluated by itself. " + finding);
    }

    private static RuleChange loading(String finding) {
        return new RuleChange(
                "bending_loading",
                SINCE,
                "D5456 6.5.1",
                "Today the loading of every bending test is checked. " + finding);
    }
}
