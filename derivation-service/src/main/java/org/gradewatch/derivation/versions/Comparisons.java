package org.gradewatch.derivation.versions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gradewatch.api.studies.VersionComparison;
import org.gradewatch.api.studies.VersionComparison.CharacteristicValueChange;
import org.gradewatch.api.studies.VersionComparison.DesignValueChange;
import org.gradewatch.api.studies.VersionComparison.SettingChange;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DesignValue;
import org.jspecify.annotations.Nullable;

/** Sets two results side by side. */
final class Comparisons {
    private Comparisons() {}

    /** One of the two versions. */
    record Side(int number, List<String> samples, DerivationResult result) {}

    static VersionComparison of(Side from, Side to) {
        return new VersionComparison(
                from.number(),
                to.number(),
                settings(
                        Json.tree(from.result().settings()),
                        Json.tree(to.result().settings())),
                to.samples().stream()
                        .filter(sample -> !from.samples().contains(sample))
                        .toList(),
                from.samples().stream()
                        .filter(sample -> !to.samples().contains(sample))
                        .toList(),
                designValues(from.result(), to.result()),
                characteristicValues(from.result(), to.result()));
    }

    private static List<SettingChange> settings(JsonNode from, JsonNode to) {
        var names = new TreeSet<String>();
        from.fieldNames().forEachRemaining(names::add);
        to.fieldNames().forEachRemaining(names::add);
        return names.stream()
                .filter(name -> !Objects.equals(from.get(name), to.get(name)))
                .map(name -> new SettingChange(name, from.get(name), to.get(name)))
                .toList();
    }

    static List<DesignValueChange> designValues(DerivationResult from, DerivationResult to) {
        List<DesignValue> rows = new ArrayList<>(to.designValues());
        from.designValues().stream()
                .filter(row ->
                        to.designValue(row.grade(), row.size(), row.service()).isEmpty())
                .forEach(rows::add);
        List<DesignValueChange> changes = new ArrayList<>();
        for (DesignValue row : rows) {
            for (AllowableProperty property : AllowableProperty.values()) {
                Integer before = value(from, row, property);
                Integer after = value(to, row, property);
                if (before != null || after != null) {
                    Integer change = before == null || after == null ? null : after - before;
                    changes.add(new DesignValueChange(
                            row.grade(), row.size(), row.service(), property, before, after, change));
                }
            }
        }
        return changes;
    }

    private static @Nullable Integer value(DerivationResult result, DesignValue like, AllowableProperty property) {
        return result.designValue(like.grade(), like.size(), like.service())
                .map(row -> row.value(property))
                .orElse(null);
    }

    private static List<CharacteristicValueChange> characteristicValues(DerivationResult from, DerivationResult to) {
        return Stream.concat(to.characteristicValues().stream(), from.characteristicValues().stream())
                .map(like -> {
                    Double before = value(from, like);
                    Double after = value(to, like);
                    Double change = before == null || after == null ? null : after - before;
                    return new CharacteristicValueChange(
                            like.grade(), like.property(), like.statistic(), before, after, change);
                })
                .distinct()
                .toList();
    }

    private static @Nullable Double value(DerivationResult result, CharacteristicValue like) {
        return result.characteristicValue(like.grade(), like.property(), like.statistic())
                .map(CharacteristicValue::valuePsi)
                .orElse(null);
    }
}
