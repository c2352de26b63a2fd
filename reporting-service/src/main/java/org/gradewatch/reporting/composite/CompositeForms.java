package org.gradewatch.reporting.composite;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.WaiverRequest;
import org.gradewatch.api.composite.Disposition;
import org.gradewatch.api.composite.DispositionRequest;
import org.gradewatch.api.composite.LineEvaluationRequest;
import org.gradewatch.api.composite.LineSettings;
import org.gradewatch.api.composite.LineVersionChoice;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductPublishRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.ProductType;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.jspecify.annotations.Nullable;

/** Turns the composite lumber forms into requests. What was left blank is left out. */
final class CompositeForms {
    private static final String WAIVER = "waive.";

    private CompositeForms() {}

    static ProductDefinition product(Form form) {
        return new ProductDefinition(
                form.all("samples"),
                QualificationSettings.builder()
                        .product(form.text("product").orElse(null))
                        .plant(form.text("plant").orElse(null))
                        .productType(
                                form.choice("product_type", ProductType.class).orElse(null))
                        .distribution(
                                form.choice("distribution", Distribution.class).orElse(null))
                        .baseDepthIn(form.lengthIn("base_depth_in").orElse(null))
                        .baseLengthIn(form.lengthIn("base_length_in").orElse(null))
                        .depthsIn(sizes(form, "depths_in"))
                        .lengthsIn(sizes(form, "lengths_in"))
                        .claimedPsi(stresses(form, "claimed_psi"))
                        .meanConfidence(form.number("mean_confidence").orElse(null))
                        .build());
    }

    /** With no version, a line keeps the one it has. */
    static LineSettings line(Form form, @Nullable Integer version) {
        return new LineSettings(
                form.required("product"),
                version,
                form.all("series"),
                form.number("sigmas").orElse(null),
                form.date("started_on").orElse(null),
                form.date("last_evaluated_on").orElse(null),
                form.text("plant").orElse(null));
    }

    static LineVersionChoice versionChoice(Form form) {
        return new LineVersionChoice(
                form.whole("version").orElseThrow(() -> Problem.invalid("version", "Choose a version.")),
                form.required("reason"),
                form.checked("new_production"));
    }

    static DispositionRequest decision(Form form) {
        return new DispositionRequest(
                form.choice("decision", Disposition.Decision.class)
                        .orElseThrow(() -> Problem.invalid("decision", "Release the lot or reject it.")),
                form.required("reason"));
    }

    static ProductPublishRequest publication(Form form) {
        return new ProductPublishRequest(form.required("digest"), waivers(form));
    }

    static LineEvaluationRequest evaluation(Form form) {
        return new LineEvaluationRequest(
                form.required("digest"),
                form.choice("distribution", Distribution.class).orElse(null),
                waivers(form),
                stresses(form, "reduce_to_psi"),
                form.text("reason").orElse(null));
    }

    private static List<WaiverRequest> waivers(Form form) {
        return form.names().stream()
                .filter(name -> name.startsWith(WAIVER) && form.text(name).isPresent())
                .sorted()
                .map(name -> new WaiverRequest(name.substring(WAIVER.length()), form.required(name)))
                .toList();
    }

    /** A comma between digits is refused, as it may be a decimal comma. */
    private static List<Double> sizes(Form form, String name) {
        if (form.text(name).filter(text -> text.matches("(?s).*\\d,\\d.*")).isPresent()) {
            throw Problem.invalid(
                    name, "Write decimals with a point, and put a space after the comma between two sizes.");
        }
        return form.lengthsIn(name);
    }

    private static Map<CompositeProperty, Double> stresses(Form form, String prefix) {
        Map<CompositeProperty, Double> given = new EnumMap<>(CompositeProperty.class);
        for (CompositeProperty key : CompositeProperty.values()) {
            form.stressPsi(prefix + "." + key.key()).ifPresent(psi -> given.put(key, psi));
        }
        return given;
    }
}
