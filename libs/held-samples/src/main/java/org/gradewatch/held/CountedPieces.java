package org.gradewatch.held;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.specimens.RivalRecords;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/**
 * The pieces that count in one calculation: all but the voided ones, and only once if two samples hold a piece that is
 * alike in every value.
 */
public final class CountedPieces {
    private final List<Selection> selections;
    private final Map<String, List<Specimen>> held = new LinkedHashMap<>();
    private final Map<String, List<Specimen>> used = new LinkedHashMap<>();
    private final List<Omitted> repeated = new ArrayList<>();

    /** A piece that does not count. */
    public record Omitted(String sample, String specimenId) {
        /** Unique, as a sample's name has no slash. */
        public String path() {
            return sample + "/" + specimenId;
        }

        @Override
        public String toString() {
            return specimenId + " of " + sample;
        }
    }

    /** A service has them from {@link HeldPieces}, which finds the memory first. */
    public CountedPieces(List<Selection> selections, Function<HeldSample, List<Specimen>> load) {
        this.selections = selections;
        Set<Specimen> seen = new HashSet<>();
        for (Selection selection : selections) {
            String sample = selection.sample().name();
            if (held.containsKey(sample)) {
                continue;
            }
            Set<String> voided = Set.copyOf(selection.voidedIds());
            List<Specimen> all = new ArrayList<>(load.apply(selection.sample()));
            all.addAll(selection.corrections());
            List<Specimen> kept = new ArrayList<>();
            for (Specimen piece : all) {
                if (voided.contains(piece.specimenId())) {
                    continue;
                }
                // Within one sample the ids differ.
                if (selections.size() == 1 || seen.add(piece)) {
                    kept.add(piece);
                } else {
                    repeated.add(new Omitted(sample, piece.specimenId()));
                }
            }
            held.put(sample, all);
            used.put(sample, kept);
        }
    }

    /** In the order of the samples, and of the archive within each. */
    public List<Specimen> used() {
        return used.values().stream().flatMap(List::stream).toList();
    }

    public List<Specimen> used(String sample) {
        return used.getOrDefault(sample, List.of());
    }

    public Map<String, List<Specimen>> usedBySample() {
        return Collections.unmodifiableMap(used);
    }

    /** Those that do not count included, and then the corrections, which the sample's digest leaves out. */
    public List<Specimen> held(String sample) {
        return held.getOrDefault(sample, List.of());
    }

    public List<Omitted> voided() {
        return selections.stream()
                .flatMap(one -> one.voidedIds().stream()
                        .map(id -> new Omitted(one.sample().name(), id)))
                .toList();
    }

    /** Each is named where it was met the second time. */
    public List<Omitted> repeated() {
        return List.copyOf(repeated);
    }

    /** Records of one piece that all count, as nothing tells which is right. Release 0.1.0 let one be replaced twice. */
    public List<String> rivals() {
        List<String> rivals = new ArrayList<>();
        held.forEach((sample, all) -> {
            Map<String, String> mistakenBy = all.stream()
                    .filter(piece -> piece.replaces() != null)
                    .collect(Collectors.toMap(Specimen::specimenId, Specimen::replaces));
            List<String> replacements = used(sample).stream()
                    .map(Specimen::specimenId)
                    .filter(mistakenBy::containsKey)
                    .toList();
            RivalRecords.among(replacements, mistakenBy)
                    .forEach(ids -> rivals.add(String.join(" and ", ids) + " of " + sample));
        });
        rivals.addAll(rivalsAcrossSamples());
        return rivals;
    }

    /** A piece that two samples hold counts once only while its records are alike, and a replacement ends that. */
    private List<String> rivalsAcrossSamples() {
        Map<Specimen, Specimen> mistakenBy = new HashMap<>();
        held.values().forEach(all -> mistakenBy.putAll(replacementsAmong(all)));
        if (mistakenBy.isEmpty()) {
            return List.of();
        }
        Set<Specimen> replaced = Set.copyOf(mistakenBy.values());
        Map<Specimen, String> sampleOf = new LinkedHashMap<>();
        used.forEach((sample, pieces) -> pieces.stream()
                .filter(piece -> mistakenBy.containsKey(piece) || replaced.contains(piece))
                .forEach(piece -> sampleOf.put(piece, sample)));
        return RivalRecords.among(sampleOf.keySet(), mistakenBy).stream()
                .filter(records ->
                        records.stream().map(sampleOf::get).distinct().count() > 1)
                .map(records -> records.stream()
                        .map(piece -> piece.specimenId() + " of " + sampleOf.get(piece))
                        .collect(Collectors.joining(" and ")))
                .toList();
    }

    /** Each replacement, with the record of the same sample that it replaces. */
    private static Map<Specimen, Specimen> replacementsAmong(List<Specimen> all) {
        Map<String, List<Specimen>> byMistaken = all.stream()
                .filter(piece -> piece.replaces() != null)
                .collect(Collectors.groupingBy(Specimen::replaces));
        Map<Specimen, Specimen> mistakenBy = new HashMap<>();
        for (Specimen piece : all) {
            byMistaken.getOrDefault(piece.specimenId(), List.of()).forEach(later -> mistakenBy.put(later, piece));
        }
        return mistakenBy;
    }

    /** @param inBaseline the {@link #rivals} among the pieces that these are compared with */
    public Optional<Diagnostic> replacedTwice(String clause, List<String> inBaseline) {
        List<String> rivals =
                Stream.concat(inBaseline.stream(), rivals().stream()).distinct().toList();
        return rivals.isEmpty()
                ? Optional.empty()
                : Optional.of(Omissions.check(
                        "replaced_twice",
                        clause,
                        "These are records of one piece and all count, so void all but one",
                        rivals));
    }

    /** Leaving out a weak piece raises a value, so each kind of omission fails a check. */
    public List<Diagnostic> diagnostics(String clause) {
        return diagnostics(clause, clause);
    }

    public List<Diagnostic> diagnostics(String clauseOfVoids, String clause) {
        List<String> withRejections = selections.stream()
                .map(Selection::sample)
                .filter(sample -> sample.closing() != null && sample.closing().unresolvedRejections() > 0)
                .map(sample -> sample.name() + " (" + sample.closing().unresolvedRejections() + ")")
                .toList();
        var omissions = Stream.of(
                Omissions.check("voided_specimens", clauseOfVoids, voidsHeading(), voided()),
                Omissions.check(
                        "repeated_specimens", clause, "Specimens that are in two samples, and count once", repeated),
                Omissions.check(
                        "unresolved_rejections",
                        clause,
                        "Samples that closed with rejected rows, which may be weak pieces",
                        withRejections));
        return Stream.concat(omissions, replacedTwice(clause, List.of()).stream())
                .toList();
    }

    private String voidsHeading() {
        List<String> standIns = selections.stream()
                .flatMap(one -> one.corrections().stream()
                        .filter(piece -> !one.voidedIds().contains(piece.specimenId())))
                .map(piece -> piece.specimenId() + " for " + piece.replaces())
                .toList();
        return "Voided specimens, which are left out"
                + (standIns.isEmpty() ? "" : " (these corrections count: " + Omissions.named(standIns) + ")");
    }

    public static List<String> paths(List<Omitted> pieces) {
        return pieces.stream().map(Omitted::path).toList();
    }
}
