package org.gradewatch.reporting.studies;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.api.studies.VersionComparison.CharacteristicValueChange;
import org.gradewatch.api.studies.VersionComparison.DesignValueChange;
import org.gradewatch.reports.templates.Formats;
import org.jspecify.annotations.Nullable;

/** A value that differs between two versions, or a version and its recomputation. One of the two may lack it. */
public record ChangedFigure(
        String name, @Nullable Number fromPsi, @Nullable Number toPsi) {

    static List<ChangedFigure> amongDesignValues(List<DesignValueChange> rows) {
        return differing(rows.stream()
                .map(row -> new ChangedFigure(
                        row.grade() + " " + row.size() + " " + Formats.key(row.service()) + " "
                                + row.property().label(),
                        row.fromPsi(),
                        row.toPsi())));
    }

    static List<ChangedFigure> amongCharacteristicValues(List<CharacteristicValueChange> rows) {
        return differing(rows.stream()
                .map(row -> new ChangedFigure(
                        row.grade() + " " + new SettingsSheet.ValueKind(row.property(), row.statistic()).label(),
                        row.fromPsi(),
                        row.toPsi())));
    }

    public @Nullable Double changePct() {
        return fromPsi == null || toPsi == null || fromPsi.doubleValue() == 0
                ? null
                : 100 * (toPsi.doubleValue() - fromPsi.doubleValue()) / fromPsi.doubleValue();
    }

    private static List<ChangedFigure> differing(Stream<ChangedFigure> values) {
        return values.filter(value -> !Objects.equals(value.fromPsi(), value.toPsi()))
                .toList();
    }
}
