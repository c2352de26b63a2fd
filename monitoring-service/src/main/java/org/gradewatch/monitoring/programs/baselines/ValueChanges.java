package org.gradewatch.monitoring.programs.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.stages.GradeSize;

/** Sets the dry design values of two versions side by side. */
public final class ValueChanges {
    /** The others are fixed multiples of these. */
    private static final List<AllowableProperty> SHOWN = List.of(
            AllowableProperty.FB,
            AllowableProperty.FT,
            AllowableProperty.FC,
            AllowableProperty.E,
            AllowableProperty.EMIN,
            AllowableProperty.FV,
            AllowableProperty.FC_PERP);

    private ValueChanges() {}

    public static List<ValueChange> between(HeldVersion old, HeldVersion revised) {
        return Stream.concat(old.dryValues().stream(), revised.dryValues().stream())
                .map(row -> new GradeSize(row.grade(), row.size()))
                .distinct()
                .sorted()
                .flatMap(cell -> of(cell, old.published(), revised.published()).stream())
                .toList();
    }

    /** It reads nothing, so a list may ask it for each program. */
    public static List<ValueChange> of(GradeSize cell, VersionPublished old, VersionPublished revised) {
        Optional<DesignValue> oldRow = HeldVersion.dryValues(old, cell);
        Optional<DesignValue> newRow = HeldVersion.dryValues(revised, cell);
        List<ValueChange> changes = new ArrayList<>();
        for (AllowableProperty property : SHOWN) {
            Integer before = oldRow.map(row -> row.value(property)).orElse(null);
            Integer after = newRow.map(row -> row.value(property)).orElse(null);
            if (before != null || after != null) {
                Double pct = before == null || after == null || before == 0 ? null : 100.0 * (after - before) / before;
                changes.add(new ValueChange(cell.grade(), cell.size(), property.label(), before, after, pct));
            }
        }
        return changes;
    }
}
