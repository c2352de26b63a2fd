package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.LoadCase;
import org.gradewatch.standards.d1990.RoundHalves;
import org.gradewatch.standards.d245.Density;
import org.gradewatch.standards.d245.WoodType;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * A study's settings as a form. Fields are named by their JSON paths. What only the API can set, such as the
 * coefficients of a model, is kept when the form is saved.
 */
final class SettingsForm {
    private static final int BLANK_ROWS = 2;
    private static final List<String> MEASURES = List.of(
            "mor/tolerance_limit",
            "uts/tolerance_limit",
            "ucs/tolerance_limit",
            "moe/mean",
            "moe/median",
            "moe/tolerance_limit");

    private final Form form;

    SettingsForm(Form form) {
        this.form = form;
    }

    /** A row of a list, with the names of its fields. */
    record Row(String first, String second, String third, JsonNode value, String measure) {}

    static View offer(View view, JsonNode settings) {
        DerivationSettings set = Json.read(settings, DerivationSettings.class);
        DerivationSettings usual = DerivationSettings.DEFAULTS;
        return view.with("settings", settings)
                .with("adjusts_temperature", set.temperatureModel() != null)
                .with("low_shrinkage_species", String.join("\n", set.lowShrinkageSpecies()))
                .with("added_species", String.join("\n", set.addedSpecies()))
                .with(
                        "other_conventions",
                        set.edition() != usual.edition()
                                || set.pointEstimate() != usual.pointEstimate()
                                || set.roundHalves() != usual.roundHalves()
                                || !set.emin().equals(usual.emin()))
                .with("grades", rows(settings, "grades", "bending_gqi", "compression_gqi"))
                .with("existing", rows(settings, "existing_values", "measure", "value_psi"))
                .with("measures", MEASURES.stream().map(SettingsForm::measure).toList())
                .with("load_cases", LoadCase.values())
                .with("halves", RoundHalves.values())
                .with("woods", WoodType.values())
                .with("densities", Density.values())
                .with("editions", List.of(new Option("d1990_16", "D1990-16"), new Option("d1990_00", "D1990-00")))
                .with(
                        "gqi_models",
                        List.of(
                                new Option("equation_1", "As strength, by Eq 1"),
                                new Option("appendix_x12", "By X12.5.6")))
                .with(
                        "estimates",
                        List.of(
                                new Option("hyndman_fan_6", "At 0.05(n + 1)"),
                                new Option("hyndman_fan_4", "At 0.05n"),
                                new Option("hyndman_fan_7", "As spreadsheets do")));
    }

    private static Option measure(String id) {
        return new Option(
                id,
                id.substring(0, 3).toUpperCase(Locale.ROOT) + " "
                        + id.substring(4).replace('_', ' '));
    }

    private static List<Row> rows(JsonNode settings, String list, String second, String third) {
        var rows = new ArrayList<Row>();
        for (int i = 0; i < settings.path(list).size() + BLANK_ROWS; i++) {
            JsonNode value = settings.path(list).has(i) ? settings.path(list).get(i) : Json.MAPPER.createObjectNode();
            String prefix = list + "." + i + ".";
            String measure = value.path("property").asText() + "/"
                    + value.path("statistic").asText();
            rows.add(new Row(prefix + "grade", prefix + second, prefix + third, value, measure));
        }
        return rows;
    }

    static List<NominalSize> sizes(Form form) {
        try {
            return form.list("sizes").stream().map(NominalSize::parse).toList();
        } catch (InvalidInputException bad) {
            throw new InvalidInputException("sizes", bad.getMessage());
        }
    }

    ObjectNode appliedTo(JsonNode current) {
        ObjectNode settings = current.deepCopy();
        settings.set("sizes", Json.tree(sizes(form)));
        settings.set("low_shrinkage_species", Json.tree(lines("low_shrinkage_species")));
        settings.set("added_species", Json.tree(lines("added_species")));
        settings.put("normalize_moisture", form.checked("normalize_moisture"));
        for (String choice : List.of("edition", "moe_gqi_model", "point_estimate", "round_halves")) {
            set(settings, choice, form.text(choice));
        }
        for (String number : List.of("length_in", "emin.cov", "emin.shear_free_factor", "emin.safety_factor")) {
            set(settings, number, form.number(number));
        }
        set(settings, "least_cell_pieces", form.whole("least_cell_pieces"));
        if (form.checked("temperature_model")) {
            settings.withObjectProperty("temperature_model");
        } else {
            settings.remove("temperature_model");
        }
        moeConversion(settings);
        clearWood(settings);
        grades(settings.putArray("grades"));
        existingValues(settings.putArray("existing_values"));
        return settings;
    }

    /** One a line, as a species' name may hold a comma. */
    private List<String> lines(String field) {
        return form.text(field).stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void moeConversion(ObjectNode settings) {
        if (!form.checked("moe_conversion.span_to_depth")) {
            settings.remove("moe_conversion");
            return;
        }
        for (String number : List.of("moe_conversion.span_to_depth", "moe_conversion.moe_over_shear_modulus")) {
            set(settings, number, form.number(number));
        }
        set(settings, "moe_conversion.load_case", form.text("moe_conversion.load_case"));
    }

    private void clearWood(ObjectNode settings) {
        ObjectNode wood = settings.withObjectProperty("clear_wood");
        for (String stress : List.of("shear.limit_psi", "shear.mean_psi", "shear.sd_psi", "compression_perp_psi")) {
            set(wood, stress, form.stressPsi("clear_wood." + stress));
        }
        for (String choice : List.of("wood", "density")) {
            set(wood, choice, form.text("clear_wood." + choice));
        }
        if (wood.path("shear").isEmpty()) {
            wood.remove("shear");
        }
        if (!wood.has("shear") && !wood.has("compression_perp_psi")) {
            settings.remove("clear_wood");
        }
    }

    private void grades(ArrayNode grades) {
        for (String row : filledRows("grades")) {
            ObjectNode grade = grades.addObject().put("grade", gradeOf(row));
            set(grade, "bending_gqi", form.number(row + "bending_gqi"));
            set(grade, "compression_gqi", form.number(row + "compression_gqi"));
        }
    }

    private void existingValues(ArrayNode values) {
        for (String row : filledRows("existing_values")) {
            String measure = form.text(row + "measure")
                    .filter(MEASURES::contains)
                    .orElseThrow(() -> new InvalidInputException(row + "measure", "Say which value the group has."));
            ObjectNode value = values.addObject()
                    .put("grade", gradeOf(row))
                    .put("property", measure.substring(0, measure.indexOf('/')))
                    .put("statistic", measure.substring(measure.indexOf('/') + 1));
            set(value, "value_psi", form.stressPsi(row + "value_psi"));
        }
    }

    private String gradeOf(String row) {
        return form.text(row + "grade")
                .map(text -> Grade.parse(text).name())
                .orElseThrow(() -> new InvalidInputException(row + "grade", "Name the grade, or empty its whole row."));
    }

    /** The prefixes, such as {@code grades.0.}, of the rows in which anything is typed. */
    private List<String> filledRows(String list) {
        return form.names().stream()
                .filter(name -> name.matches(list + "\\.\\d+\\..*") && form.checked(name))
                .map(name -> name.substring(0, name.lastIndexOf('.') + 1))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** A blank takes the setting away, which gives its default. */
    private static void set(ObjectNode root, String path, Optional<?> value) {
        int dot = path.indexOf('.');
        if (dot >= 0) {
            set(root.withObjectProperty(path.substring(0, dot)), path.substring(dot + 1), value);
        } else {
            value.ifPresentOrElse(given -> root.set(path, Json.tree(given)), () -> root.remove(path));
        }
    }
}
