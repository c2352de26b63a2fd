package org.gradewatch.reporting.studies;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Edition;
import org.gradewatch.standards.d1990.EminRule;
import org.gradewatch.standards.d1990.ExistingValue;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.LoadCase;
import org.gradewatch.standards.d1990.MoeConversion;
import org.gradewatch.standards.d1990.MoeGqiModel;
import org.gradewatch.standards.d1990.RoundHalves;
import org.gradewatch.standards.d1990.TemperatureModel;
import org.gradewatch.standards.d245.ClearStrength;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.d245.Density;
import org.gradewatch.standards.d245.WoodType;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study's settings from their form. Fields are named by their JSON paths, and a blank gives the default. What
 * only the API can set, such as the coefficients of a model, is kept.
 */
final class SettingsForm {
    private final Form form;

    SettingsForm(Form form) {
        this.form = form;
    }

    static List<NominalSize> sizes(Form form) {
        try {
            return form.list("sizes").stream().map(NominalSize::parse).toList();
        } catch (InvalidInputException bad) {
            throw new InvalidInputException("sizes", bad.said());
        }
    }

    DerivationSettings appliedTo(DerivationSettings current) {
        return current.toBuilder()
                .sizes(sizes(form))
                .lengthIn(form.lengthIn("length_in").orElse(null))
                .leastCellPieces(form.whole("least_cell_pieces").orElse(null))
                .temperatureModel(
                        form.checked("temperature_model")
                                ? Objects.requireNonNullElse(current.temperatureModel(), TemperatureModel.WOOD_HANDBOOK)
                                : null)
                .normalizeMoisture(form.checked("normalize_moisture"))
                .moeConversion(moeConversion(current.moeConversion()))
                .moeGqiModel(choice("moe_gqi_model", MoeGqiModel.class))
                .lowShrinkageSpecies(lines("low_shrinkage_species"))
                .clearWood(clearWood(Objects.requireNonNullElse(current.clearWood(), ClearWood.NONE)))
                .grades(filledRows("grades").map(this::grade).toList())
                .addedSpecies(lines("added_species"))
                .existingValues(
                        filledRows("existing_values").map(this::existingValue).toList())
                .keptValues(filledRows("kept_values").map(this::keptValue).toList())
                .no1EqualsNo2(form.checked("no1_equals_no2"))
                .edition(choice("edition", Edition.class))
                .pointEstimate(choice("point_estimate", PointEstimateRule.class))
                .roundHalves(choice("round_halves", RoundHalves.class))
                .emin(new EminRule(number("emin.cov"), number("emin.shear_free_factor"), number("emin.safety_factor")))
                .build();
    }

    private @Nullable MoeConversion moeConversion(@Nullable MoeConversion current) {
        return form.checked("moe_conversion.span_to_depth")
                ? new MoeConversion(
                        number("moe_conversion.span_to_depth"),
                        choice("moe_conversion.load_case", LoadCase.class),
                        number("moe_conversion.moe_over_shear_modulus"),
                        current == null ? null : current.shearCoefficients())
                : null;
    }

    private @Nullable ClearWood clearWood(ClearWood current) {
        var shear = new ClearStrength(
                stress("clear_wood.shear.limit_psi"),
                stress("clear_wood.shear.mean_psi"),
                stress("clear_wood.shear.sd_psi"));
        boolean hasShear = !shear.equals(new ClearStrength(null, null, null));
        Double perpendicular = stress("clear_wood.compression_perp_psi");
        return hasShear || perpendicular != null
                ? new ClearWood(
                        null,
                        hasShear ? shear : null,
                        null,
                        perpendicular,
                        null,
                        form.choice("clear_wood.wood", WoodType.class).orElse(ClearWood.NONE.wood()),
                        form.choice("clear_wood.density", Density.class).orElse(ClearWood.NONE.density()),
                        current.factors())
                : null;
    }

    private GradeDefinition grade(String row) {
        return new GradeDefinition(gradeOf(row), number(row + "bending_gqi"), number(row + "compression_gqi"));
    }

    private ExistingValue existingValue(String row) {
        SettingsSheet.ValueKind kind = SettingsSheet.KINDS.stream()
                .filter(each -> form.all(row + "measure").contains(each.key()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(row + "measure", "Say which value the group has."));
        return new ExistingValue(gradeOf(row), kind.property(), kind.statistic(), stress(row + "value_psi"));
    }

    private KeptValue keptValue(String row) {
        try {
            return new KeptValue(
                    gradeOf(row),
                    form.text(row + "size").map(NominalSize::parse).orElse(null),
                    choice(row + "property", AllowableProperty.class),
                    stress(row + "value_psi"),
                    form.text(row + "reason").orElse(null));
        } catch (InvalidInputException bad) {
            throw new InvalidInputException(
                    row + bad.field().substring(bad.field().lastIndexOf('.') + 1), bad.said());
        }
    }

    private Grade gradeOf(String row) {
        return form.text(row + "grade")
                .map(Grade::parse)
                .orElseThrow(() -> new InvalidInputException(row + "grade", "Name the grade, or empty its whole row."));
    }

    /** The prefixes, such as {@code grades.0.}, of the rows in which anything is typed. */
    private Stream<String> filledRows(String list) {
        return form.names().stream()
                .filter(name -> name.matches(list + "\\.\\d+\\..*") && form.checked(name))
                .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    }

    /** One a line, as a species' name may hold a comma. */
    private List<String> lines(String field) {
        return form.text(field).stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private @Nullable Double number(String field) {
        return form.number(field).orElse(null);
    }

    private @Nullable Double stress(String field) {
        return form.stressPsi(field).orElse(null);
    }

    private <E extends Enum<E>> @Nullable E choice(String field, Class<E> type) {
        return form.choice(field, type).orElse(null);
    }
}
