package org.gradewatch.api.studies;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** Two versions side by side: every value of either, changed or not. A value that one lacks has no change. */
public record VersionComparison(
        int from,
        int to,
        List<SettingChange> changedSettings,
        List<String> addedSamples,
        List<String> removedSamples,
        List<DesignValueChange> designValues,
        List<CharacteristicValueChange> characteristicValues) {

    public record SettingChange(
            String name, @Nullable JsonNode from, @Nullable JsonNode to) {}

    public record DesignValueChange(
            Grade grade,
            NominalSize size,
            Service service,
            AllowableProperty property,
            @Nullable Integer fromPsi,
            @Nullable Integer toPsi,
            @Nullable Integer changePsi) {}

    public record CharacteristicValueChange(
            Grade grade,
            Property property,
            Statistic statistic,
            @Nullable Double fromPsi,
            @Nullable Double toPsi,
            @Nullable Double changePsi) {}
}
