package org.gradewatch.standards.d1990.internal.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.Tally;
import org.gradewatch.standards.d1990.internal.adjusting.TemperatureAdjustment;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** Gathers the concerns of single pieces into the diagnostics of Section 8. */
public final class PieceChecks {
    private final DerivationSettings settings;
    private final Map<Concern, Tally> tallies = new EnumMap<>(Concern.class);
    private int pieces;
    private int withTemperature;

    public PieceChecks(DerivationSettings settings) {
        this.settings = settings;
    }

    public void add(Specimen piece, Set<Concern> concerns) {
        pieces++;
        withTemperature += piece.temperatureF() == null ? 0 : 1;
        for (Concern concern : concerns) {
            tallies.computeIfAbsent(concern, first -> new Tally()).add(piece.specimenId());
        }
    }

    public List<Diagnostic> diagnostics() {
        List<Diagnostic> checks = new ArrayList<>();
        if (pieces == 0) {
            return checks;
        }
        addFailures(checks);
        checks.add(check(
                Concern.MOISTURE_MISSING,
                "moisture_recorded",
                "8.3.3",
                "Every piece has a moisture reading.",
                "No moisture reading, so not adjusted for moisture"));
        checks.add(check(
                Concern.MOISTURE_LOW,
                "moisture_range",
                "A1.1",
                "No reading is below 10 %. Any above 23 % counts as 23 %.",
                "Drier than the 10 % at which the moisture model ends, and adjusted by it all the same"));
        checks.add(temperature());
        if (withTemperature > 0 && withTemperature < pieces) {
            checks.add(Diagnostic.notRun(
                    "temperature_recorded",
                    "8.3.2",
                    "No temperature is recorded for " + Phrases.pieces(pieces - withTemperature) + " of " + pieces
                            + ". Cold wood tests stronger and stiffer."));
        }
        checks.add(check(
                Concern.SPAN_MISSING,
                "span_recorded",
                "8.4.3, Note 14",
                Message.plain("No span had to be assumed."),
                Message.of(
                        "No span, so 17 widths were assumed in bending, and {narrow} (up to 2x4) or {wide} in tension",
                        Quantity.inches(96),
                        Quantity.inches(144))));
        if (settings.moeConversion() != null) {
            checks.add(check(
                    Concern.MOE_NOT_CONVERTED,
                    "moe_conversion",
                    "8.1",
                    "Every MOE was brought to the chosen span and loading.",
                    "MOE not converted, for want of span, depth, loading or the point of deflection"));
        }
        if (settings.normalizeMoisture()) {
            checks.add(
                    check(
                            Concern.NOT_NORMALIZED,
                            "moisture_normalization",
                            "A1.3",
                            "Every strength was normalized by the mean of its species' SS 2x4 pieces.",
                            "Not normalized, as the species has no SS 2x4 pieces of this test mode, or some of them survived a proof load"));
        }
        return checks;
    }

    /** Faults of the records, which are worth a line only when there are any. */
    private void addFailures(List<Diagnostic> checks) {
        List<Diagnostic> rare = List.of(
                check(
                        Concern.LOAD_NOT_USABLE,
                        "loads_usable",
                        "8.1",
                        "",
                        "A load or load slope was left out, for want of test, thickness, width, span, loading, load span or the point of deflection"),
                check(Concern.SIZE_MISSING, "size_recorded", "8.4", "", "No size or width, so not adjusted for size"),
                check(
                        Concern.SIZE_MISMATCH,
                        "size_matches",
                        "8.4.2",
                        Message.plain(""),
                        Message.of(
                                "The measured section is about {off} or more off the dressed size; check the size and the units",
                                Quantity.inches(1))));
        rare.stream().filter(Diagnostic::blocks).forEach(checks::add);
    }

    private Diagnostic temperature() {
        if (withTemperature == 0) {
            return Diagnostic.notRun(
                    "temperature", "8.3.2", "No piece has a temperature. Cold wood tests stronger and stiffer.");
        }
        boolean modelled = settings.temperatureModel() != null;
        Message usual = TemperatureAdjustment.USUAL_RANGE;

        return check(
                Concern.TEMPERATURE_OUT_OF_RANGE,
                "temperature",
                "8.3.2",
                modelled
                        ? Message.of(
                                "MOR and MOE were brought to {standard}, and nothing else was tested outside {}.",
                                Quantity.fahrenheit(73),
                                usual)
                        : Message.of("Every recorded temperature is from {}.", usual),
                modelled
                        ? Message.of(
                                "Outside {} and beyond the model, which needs a moisture reading and covers MOR and MOE from {}",
                                usual,
                                TemperatureAdjustment.MODEL_RANGE)
                        : Message.of("Tested outside {}, and not adjusted for temperature", usual));
    }

    private Diagnostic check(Concern concern, String name, String clause, String whenNone, String whenSome) {
        return check(concern, name, clause, Message.plain(whenNone), Message.plain(whenSome));
    }

    private Diagnostic check(Concern concern, String name, String clause, Message whenNone, Message whenSome) {
        Tally tally = tallies.get(concern);
        return tally == null
                ? Diagnostic.passed(name, clause, whenNone)
                : Diagnostic.failed(name, clause, whenSome.then(": " + tally + "."));
    }
}
