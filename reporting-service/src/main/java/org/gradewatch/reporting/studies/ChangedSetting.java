package org.gradewatch.reporting.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.reporting.pages.SettingPaths;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** A setting that differs between two versions, in the reader's words and units. */
public record ChangedSetting(String label, String from, String to) {
    private static final String ABSENT = "None";

    static List<ChangedSetting> between(DerivationSettings from, DerivationSettings to, StressUnit unit) {
        Map<String, Object> before = SettingPaths.of(from);
        Map<String, Object> after = SettingPaths.of(to);
        return SettingPaths.changed(before, after)
                .map(path -> new ChangedSetting(
                        Labels.ofField(path), shown(path, before.get(path), unit), shown(path, after.get(path), unit)))
                .toList();
    }

    /** A grade, a size or a reason is the user's own text; any other single text is the key of a choice. */
    private static String shown(String path, @Nullable Object value, StressUnit unit) {
        if (value == null) {
            return ABSENT;
        }
        Optional<QuantityUnit> measure = QuantityUnit.ending(path);
        if (value instanceof Number number && measure.isPresent()) {
            return Formats.precise(unit.shown(new Quantity(number.doubleValue(), measure.get()))) + " "
                    + unit.label(measure.get());
        }
        return value instanceof String key && !path.matches(".*\\.(grade|size|reason)")
                ? Labels.of(key)
                : Formats.precise(value);
    }
}
