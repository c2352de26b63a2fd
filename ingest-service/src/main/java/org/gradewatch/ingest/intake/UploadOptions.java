package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.ingest.series.AllSeries;
import org.gradewatch.ingest.series.Series;
import org.gradewatch.ingest.spellings.NamesInUse;
import org.gradewatch.platform.http.Problem;

/** Builds the options with which an upload is read. */
@Singleton
class UploadOptions {
    private static final List<String> OTHER_PARAMETERS = List.of("corrects", "review", "series", "sample");

    private final AllSeries allSeries;
    private final NamesInUse names;
    private final Clock clock;

    /** A series that holds specimens never changes its cell, so the options for a request with no query are kept. */
    private final Map<String, ReadOptions> plainOptions = new ConcurrentHashMap<>();

    UploadOptions(AllSeries allSeries, NamesInUse names, Clock clock) {
        this.allSeries = allSeries;
        this.names = names;
        this.clock = clock;
    }

    ReadOptions of(Map<String, ? extends List<String>> query) {
        for (String name : query.keySet()) {
            if (!ReadOptions.PARAMETERS.contains(name.replace('_', '-')) && !OTHER_PARAMETERS.contains(name)) {
                throw Problem.invalid(
                        name,
                        name + " is not a reading option: use " + String.join(", ", ReadOptions.PARAMETERS) + ".");
            }
        }
        return ReadOptions.fromParameters(query).withSpellings(names.all()).withClock(clock);
    }

    ReadOptions forTyped(SpecimenSource.SourceName to, boolean allowLowStrength) {
        Map<String, List<String>> query = allowLowStrength ? Map.of("allow-low-strength", List.of("true")) : Map.of();
        return to.isSeries() ? forSeries(to.text(), query) : of(query);
    }

    /** A row takes from the series' plan what it does not say itself. */
    ReadOptions forSeries(String name, Map<String, ? extends List<String>> query) {
        ReadOptions kept = query.isEmpty() ? plainOptions.get(name) : null;
        if (kept != null) {
            return kept.withSpellings(names.all());
        }
        Series series = allSeries.require(name);
        ReadOptions options = of(query);
        for (var field : series.plan().fields().entrySet()) {
            options = options.withDefault(field.getKey(), field.getValue());
        }
        if (query.isEmpty() && series.holdsSpecimens()) {
            plainOptions.put(name, options);
        }
        return options;
    }
}
