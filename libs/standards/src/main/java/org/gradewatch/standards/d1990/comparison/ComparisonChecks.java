package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Outcome;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** The diagnostics of a comparison: whatever should make an engineer slow to trust its p-values. */
final class ComparisonChecks {
    private record Spread(Property property, int before, int now) {}

    private final Side baseline;
    private final Side sample;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    ComparisonChecks(Side baseline, Side sample) {
        this.baseline = baseline;
        this.sample = sample;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** A property that nobody asked for by name may be missing without failing anything. */
    void measured(List<Property> unmeasured, boolean required) {
        String name = "properties_compared";
        String message = "No new piece of the cell and species has " + Sentences.labels(unmeasured) + ".";
        if (unmeasured.isEmpty()) {
            diagnostics.add(Diagnostic.passed(name, "14.2.3", "Every property was compared."));
        } else {
            diagnostics.add(
                    required ? Diagnostic.failed(name, "14.2.3", message) : Diagnostic.notRun(name, "14.2.3", message));
        }
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** @param levels by what was tested, such as "MOR" */
    void proofLevels(Map<String, ProofLevel> levels) {
        boolean tooLow = levels.values().stream().anyMatch(ProofLevel::tooLow);
        List<Message> findings = levels.entrySet().stream()
                .filter(level -> !tooLow || level.getValue().tooLow())
                .map(level -> Message.of(
                        "for {}, {}", level.getKey(), level.getValue().describe()))
                .toList();
        String message = tooLow
                ? "The proof load is too low to rule out a shift, which needs " + ProofLevel.LEAST_BELOW_PCT
                        + " % of the baseline below it: "
                : "The proof load is high enough: ";
        add(Diagnostic.of(
                "proof_level",
                tooLow ? Outcome.FAILED : Outcome.PASSED,
                "14.2.3",
                levels.isEmpty()
                        ? Message.plain("No piece survived a proof load.")
                        : Message.of("{}{}.", message, Message.joined("; ", findings))));
    }

    /** A species group is sampled as a whole, so all its species count. */
    void enoughPieces(List<Property> compared, int leastCellPieces) {
        List<String> few = new ArrayList<>();
        for (Property property : compared) {
            int pieces = sample.measurements(property).size();
            int least =
                    Math.min(leastCellPieces, baseline.measurements(property).size());
            if (pieces < least) {
                few.add(pieces + " of " + least + " for " + property.label());
            }
        }
        if (!compared.isEmpty()) {
            add(
                    "sample_size",
                    "X11.2.3",
                    few.isEmpty(),
                    few.isEmpty()
                            ? "The sample is as large as recommended."
                            : "The sample has too few pieces to rule out a shift: " + String.join(", ", few) + ".");
        }
    }

    /** A group's count can be met by species that the verdict leaves out, which would leave its test with little. */
    void controllingShare(List<PropertyResult> results) {
        String thin = results.stream()
                .filter(result -> 2L
                                * result.nNew()
                                * baseline.measurements(result.property()).size()
                        < (long) result.nBaseline()
                                * sample.measurements(result.property()).size())
                .map(result -> Sentences.sentence(
                        "%,d pieces for %s", result.nNew(), result.property().label()))
                .collect(Collectors.joining(", "));
        if (!thin.isEmpty()) {
            add(
                    "species_represented",
                    "X11.2.3",
                    false,
                    "The species compared have under half the share of the sample that they have of the baseline: "
                            + thin + ".");
        }
    }

    /** The fewest mills or regions that {@link #spread} accepts, where the baseline has so many. */
    static int leastRepresented(int inBaseline) {
        return (inBaseline + 1) / 2;
    }

    void pieces(List<Property> compared) {
        add(
                "pieces_left_out",
                "14.2",
                sample.otherCells() + sample.outsideGroup() + sample.testedFlat() == 0,
                Sentences.sentence(
                        "New pieces left out: %,d of other cells, %,d of species outside the baseline, %,d tested flat.%s",
                        sample.otherCells(),
                        sample.outsideGroup(),
                        sample.testedFlat(),
                        baseline.testedFlat() == 0
                                ? ""
                                : " "
                                        + Sentences.sentence(
                                                "Baseline pieces left out as tested flat: %,d.",
                                                baseline.testedFlat())));
        spread("mills", Specimen::mill, compared);
        spread("regions", Specimen::region, compared);
        separateSamples();
        for (Concern concern : Concern.values()) {
            report(concern, "baseline", baseline.count(concern));
            report(concern, "new", sample.count(concern));
        }
    }

    /**
     * The sample is to be as representative as the baseline; under half its mills or regions is our reading of not. Each
     * property counts its own, and a sample that names none cannot show that it has them.
     */
    private void spread(String groups, Function<Specimen, @Nullable String> group, List<Property> compared) {
        String name = groups + "_represented";
        Spread least = compared.stream()
                .map(property -> new Spread(
                        property,
                        baseline.measurements(property).by(group).size(),
                        sample.measurements(property).by(group).size()))
                .filter(spread -> spread.before() > 0)
                .min(Comparator.comparingDouble(spread -> (double) spread.now() / spread.before()))
                .orElse(null);
        if (least == null) {
            add(Diagnostic.notRun(
                    name,
                    "X11.2.3",
                    compared.isEmpty() ? "Nothing was compared." : "The baseline names no " + groups + "."));
            return;
        }
        boolean enough = least.now() >= leastRepresented(least.before());
        add(
                name,
                "X11.2.3",
                enough,
                Sentences.sentence(
                        "%s named: %,d in the sample, %,d in the baseline.%s",
                        groups,
                        least.now(),
                        least.before(),
                        enough ? "" : " The pieces with " + least.property().label() + " need at least half as many."));
    }

    /** Ids restart in each file, so a few pieces may match by chance; half of them do not. */
    private void separateSamples() {
        Set<Specimen> fresh = Set.copyOf(sample.specimens());
        long shared = baseline.pieces().stream()
                .filter(piece -> fresh.contains(piece.specimen()))
                .count();
        if (shared > 0 && 2 * shared >= Math.min(fresh.size(), baseline.pieces().size())) {
            String message = Sentences.sentence("Pieces that are in both samples, which hides a shift: %,d.", shared);
            diagnostics.add(Diagnostic.failed("separate_samples", "X11.2.6.2", message));
        }
    }

    private void report(Concern concern, String side, int pieces) {
        if (pieces > 0) {
            Message message = Message.of(
                    "{} pieces {}: {}.", Labels.of(side), describe(concern), Sentences.sentence("%,d", pieces));
            diagnostics.add(Diagnostic.failed(side + "_" + Sentences.key(concern), clauseOf(concern), message));
        }
    }

    /** Text, or a {@link Message}. */
    private static Object describe(Concern concern) {
        return switch (concern) {
            case LOAD_NOT_USABLE -> "whose load gives no stress or MOE, for want of dimensions or loading";
            case MOE_NOT_CONVERTED -> "whose MOE was not converted, for want of a span or loading";
            case TEMPERATURE_OUT_OF_RANGE ->
                Message.of(
                        "tested outside {}, and not adjusted",
                        Message.range(Quantity.fahrenheit(68), Quantity.fahrenheit(78)));
            case MOISTURE_MISSING -> "with no moisture reading, and not adjusted";
            case MOISTURE_LOW -> "under 10 % moisture, where the model ends";
            case NOT_NORMALIZED -> "whose moisture adjustment could not be normalized";
            case SPAN_MISSING -> "with no span, for which the usual one was assumed";
            case SIZE_MISSING -> "with no size";
            case SIZE_MISMATCH -> "whose measured section is that of another size";
        };
    }

    private static String clauseOf(Concern concern) {
        return switch (concern) {
            case LOAD_NOT_USABLE, MOE_NOT_CONVERTED -> "8.1";
            case TEMPERATURE_OUT_OF_RANGE -> "8.3.2";
            case MOISTURE_MISSING, MOISTURE_LOW, NOT_NORMALIZED -> "8.3.3";
            case SPAN_MISSING, SIZE_MISSING, SIZE_MISMATCH -> "8.4";
        };
    }

    private void add(String name, String clause, boolean passed, String message) {
        diagnostics.add(passed ? Diagnostic.passed(name, clause, message) : Diagnostic.failed(name, clause, message));
    }
}
