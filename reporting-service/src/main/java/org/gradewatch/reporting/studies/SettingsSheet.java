package org.gradewatch.reporting.studies;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.ApprovedValue;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.ExistingValue;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.LoadCase;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** What the settings form offers, and the rows that it shows. */
public record SettingsSheet(DerivationSettings settings) {
    private static final int BLANK_ROWS = 2;

    /** The six characteristic values that a grade can have. */
    static final List<ValueKind> KINDS = List.of(
            new ValueKind(Property.MOR, Statistic.TOLERANCE_LIMIT),
            new ValueKind(Property.UTS, Statistic.TOLERANCE_LIMIT),
            new ValueKind(Property.UCS, Statistic.TOLERANCE_LIMIT),
            new ValueKind(Property.MOE, Statistic.MEAN),
            new ValueKind(Property.MOE, Statistic.MEDIAN),
            new ValueKind(Property.MOE, Statistic.TOLERANCE_LIMIT));

    record ValueKind(Property property, Statistic statistic) {
        String key() {
            return property.key() + "/" + Formats.key(statistic);
        }

        String label() {
            return property.label() + " " + Labels.inSentence(Formats.key(statistic));
        }
    }

    /** Its fields' names start with the prefix. A blank row has no grade. */
    public record GradeRow(String prefix, @Nullable GradeDefinition given) {}

    public record ExistingRow(String prefix, @Nullable ExistingValue given) {
        public @Nullable String kind() {
            return given == null ? null : new ValueKind(given.property(), given.statistic()).key();
        }
    }

    public record KeptRow(String prefix, @Nullable KeptValue given) {}

    public List<KeptRow> keptValues() {
        return rows("kept_values", settings.kept(), KeptRow::new);
    }

    public List<AllowableProperty> keepable() {
        return ApprovedValue.PROPERTIES;
    }

    public boolean equatesNo1() {
        return settings.no1EqualsNo2() != null;
    }

    public List<GradeRow> grades() {
        return rows("grades", settings.grades(), GradeRow::new);
    }

    public List<ExistingRow> existingValues() {
        return rows("existing_values", settings.existingValues(), ExistingRow::new);
    }

    public boolean adjustsTemperature() {
        return settings.temperatureModel() != null;
    }

    /** The range outside which a test needs adjusting (8.3.2). */
    public Message temperatureHint() {
        return Message.of(
                "Otherwise pieces tested outside {low:figure} to {high} fail a diagnostic (8.3.2).",
                Quantity.fahrenheit(68),
                Quantity.fahrenheit(78));
    }

    public String lowShrinkageSpecies() {
        return String.join("\n", settings.lowShrinkageSpecies());
    }

    public String addedSpecies() {
        return String.join("\n", settings.addedSpecies());
    }

    public boolean hasOtherConventions() {
        DerivationSettings usual = DerivationSettings.DEFAULTS;
        return settings.edition() != usual.edition()
                || settings.pointEstimate() != usual.pointEstimate()
                || settings.roundHalves() != usual.roundHalves()
                || !settings.emin().equals(usual.emin());
    }

    public List<Option> kinds() {
        return KINDS.stream().map(kind -> new Option(kind.key(), kind.label())).toList();
    }

    /** Every choice of the same kind as this one. */
    public List<Enum<?>> choicesLike(Enum<?> choice) {
        return List.of(choice.getDeclaringClass().getEnumConstants());
    }

    public List<LoadCase> loadCases() {
        return List.of(LoadCase.values());
    }

    public ClearWood clearWood() {
        return Objects.requireNonNullElse(settings.clearWood(), ClearWood.NONE);
    }

    private static <T, R> List<R> rows(String list, List<T> given, BiFunction<String, @Nullable T, R> row) {
        return IntStream.range(0, given.size() + BLANK_ROWS)
                .mapToObj(i -> row.apply(list + "." + i + ".", i < given.size() ? given.get(i) : null))
                .toList();
    }
}
