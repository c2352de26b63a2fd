package org.gradewatch.api.years;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.comparison.SampleLevel;
import org.gradewatch.standards.specimens.Property;

/**
 * All of a program's judged samples by date, beside one version.
 *
 * @param baseline that version's own levels; none if it cannot serve as a baseline
 * @param published the level that each of its design values stands for
 */
public record Timeline(
        String study,
        int version,
        List<Property> properties,
        List<SampleLevel> baseline,
        List<PublishedLevel> published,
        List<DatedSample> samples) {

    public record PublishedLevel(Property property, double value) {}

    /** Those that any sample names, in order. */
    public List<String> regions() {
        return samples.stream()
                .flatMap(sample -> Stream.ofNullable(sample.figures().levels()))
                .flatMap(List::stream)
                .flatMap(level -> Stream.ofNullable(level.region()))
                .distinct()
                .sorted()
                .toList();
    }
}
