package org.gradewatch.reporting.composite;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.reports.templates.HtmlEngine;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.EvaluatedProperty;
import org.gradewatch.standards.d5456.FitComparison;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.d5456.QualifiedProperty;
import org.gradewatch.standards.d5456.VolumeEffect;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** What the composite lumber templates put after a value. Charts are SVG, in the reader's units. */
@TemplateExtension
final class CompositeFormats {
    private CompositeFormats() {}

    static String heading(CompositeProperty key) {
        return Labels.of(key.label());
    }

    static String areaWithUnit(Number squareInches, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).withUnit(new Quantity(squareInches.doubleValue(), QuantityUnit.SQUARE_INCH));
    }

    static @Nullable Double claimOf(QualificationSettings settings, CompositeProperty key) {
        Map<CompositeProperty, Double> claimed = settings.claimedPsi();
        return claimed == null ? null : claimed.get(key);
    }

    static List<String> charts(QualifiedProperty property, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        var charts = new CompositeCharts((StressUnit) unit);
        List<String> drawn = new ArrayList<>();
        FitComparison fit = property.fit();
        if (fit != null) {
            drawn.addAll(charts.fit(property.key(), fit, property.characteristicValuePsi()));
        }
        VolumeEffect effect = property.volumeEffect();
        if (effect != null && effect.tested().size() > 1) {
            drawn.add(charts.volume(property, effect));
        }
        return drawn;
    }

    static List<String> charts(EvaluatedProperty property, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        FitComparison fit = property.fit();
        Double limitPsi = property.characteristicValuePsi();
        return fit == null || limitPsi == null
                ? List.of()
                : new CompositeCharts((StressUnit) unit).fit(property.key(), fit, limitPsi);
    }
}
