package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.standards.d5456.CompositeRuleChanges;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;

/** Holds the lots and evaluations that an earlier release stored against today's rules, and changes none of them. */
@Singleton
public class LineRuleChanges {
    private final LineStandings standings;
    private final Lots lots;
    private final HeldSamples held;
    private final HeldPieces pieces;

    LineRuleChanges(LineStandings standings, Lots lots, HeldSamples held, HeldPieces pieces) {
        this.standings = standings;
        this.lots = lots;
        this.held = held;
        this.pieces = pieces;
    }

    /** One sample at a time, so that a page of lots needs no more memory than checking them did. */
    List<Lot> notedOn(Line line, List<Lot> stored) {
        List<Lot> earlier =
                stored.stream().filter(lot -> lot.result().rulesSince() == null).toList();
        Map<Integer, LineStanding> byVersion = new HashMap<>();
        earlier.forEach(lot -> byVersion.computeIfAbsent(
                lot.result().version(), version -> standings.require(line.pinnedTo(version))));
        Map<String, Lot> noted = new HashMap<>();
        bySample(earlier)
                .forEach((sample, ofSample) -> noted.putAll(pieces.with(
                        List.of(asChecked(sample, ofSample, List.of())),
                        counted -> ofSample.stream()
                                .collect(Collectors.toMap(
                                        Lot::id,
                                        lot -> notedOn(
                                                lot,
                                                Objects.requireNonNull(byVersion.get(
                                                        lot.result().version())),
                                                counted))))));
        return stored.stream().map(lot -> noted.getOrDefault(lot.id(), lot)).toList();
    }

    private static Lot notedOn(Lot lot, LineStanding standing, CountedPieces counted) {
        List<RuleChange> changes = new ArrayList<>(CompositeRuleChanges.ofLot(
                standing.plan(), piecesOf(lot, counted).toList(), lot.result().outcome()));
        standing.pooling().ifPresent(changes::add);
        return lot.with(changes);
    }

    public RecordedEvaluation notedOn(Line line, RecordedEvaluation stored) {
        if (!CompositeRuleChanges.mayApplyTo(stored.result().diagnostics())) {
            return stored.with(List.of());
        }
        LineStanding standing = standings.require(line.pinnedTo(stored.version()));
        List<Lot> evaluated = lots.inEvaluation(line.name(), stored.number());
        List<Selection> samples = bySample(evaluated).entrySet().stream()
                .map(sample -> asChecked(sample.getKey(), sample.getValue(), stored.voided()))
                .toList();
        return stored.with(pieces.with(
                samples,
                counted -> CompositeRuleChanges.ofEvaluation(
                        standing.plan(),
                        evaluated.stream()
                                .flatMap(lot -> piecesOf(lot, counted))
                                .toList())));
    }

    /** @param voidedToo as sample/specimen */
    private Selection asChecked(String sample, List<Lot> ofSample, List<String> voidedToo) {
        String prefix = sample + "/";
        return new Selection(
                held.find(sample).orElseThrow(),
                Stream.concat(
                                ofSample.stream().flatMap(lot -> lot.result().voidedSpecimenIds().stream()),
                                voidedToo.stream()
                                        .filter(path -> path.startsWith(prefix))
                                        .map(path -> path.substring(prefix.length())))
                        .toList());
    }

    private static Map<String, List<Lot>> bySample(List<Lot> lots) {
        return lots.stream()
                .collect(Collectors.groupingBy(lot -> lot.result().sample(), TreeMap::new, Collectors.toList()));
    }

    private static Stream<Specimen> piecesOf(Lot lot, CountedPieces counted) {
        return counted.used(lot.result().sample()).stream()
                .filter(piece -> Objects.equals(piece.lot(), lot.result().lot()));
    }
}
