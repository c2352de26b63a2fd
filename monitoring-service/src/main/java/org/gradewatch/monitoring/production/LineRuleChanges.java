package org.gradewatch.monitoring.production;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.platform.samples.HeldSamples;
import org.gradewatch.standards.d5456.CompositeRuleChanges;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;

/** Holds the lots and evaluations that an earlier release stored against today's rules, and changes none of them. */
@Singleton
class LineRuleChanges {
    private final Standings standings;
    private final Lots lots;
    private final HeldSamples held;

    LineRuleChanges(Standings standings, Lots lots, HeldSamples held) {
        this.standings = standings;
        this.lots = lots;
        this.held = held;
    }

    List<Lot> notedOn(Line line, List<Lot> stored) {
        Map<Integer, Standing> byVersion = new HashMap<>();
        Map<String, List<Specimen>> bySample = new HashMap<>();
        List<Lot> noted = new ArrayList<>();
        for (Lot lot : stored) {
            LotResult result = lot.result();
            if (result.rulesSince() != null) {
                noted.add(lot);
                continue;
            }
            Standing standing =
                    byVersion.computeIfAbsent(result.version(), version -> standings.require(line.pinnedTo(version)));
            List<RuleChange> changes = new ArrayList<>(
                    CompositeRuleChanges.ofLot(standing.plan(), pieces(result, bySample), result.outcome()));
            standing.pooling().ifPresent(changes::add);
            noted.add(lot.with(changes));
        }
        return noted;
    }

    RecordedEvaluation notedOn(Line line, RecordedEvaluation stored) {
        if (!CompositeRuleChanges.mayApplyTo(stored.result().diagnostics())) {
            return stored.with(List.of());
        }
        Map<String, List<Specimen>> bySample = new HashMap<>();
        List<Specimen> used = lots.inEvaluation(line.name(), stored.number()).stream()
                .map(Lot::result)
                .flatMap(lot -> pieces(lot, bySample).stream()
                        .filter(piece -> !stored.voided().contains(lot.sample() + "/" + piece.specimenId())))
                .toList();
        return stored.with(CompositeRuleChanges.ofEvaluation(
                standings.require(line.pinnedTo(stored.version())).plan(), used));
    }

    private List<Specimen> pieces(LotResult lot, Map<String, List<Specimen>> bySample) {
        return bySample
                .computeIfAbsent(
                        lot.sample(), name -> held.specimens(held.find(name).orElseThrow()))
                .stream()
                .filter(piece -> Objects.equals(piece.lot(), lot.lot()))
                .filter(piece -> !lot.voidedSpecimenIds().contains(piece.specimenId()))
                .toList();
    }
}
