package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.ingest.series.AllSeries;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;

/** Locks sources for the rest of the transaction, so that concurrent senders take turns. */
@Singleton
class Sources {
    private static final Pattern NUMBERED = Pattern.compile("(.+)\\.[0-9]+");

    private final Samples samples;
    private final AllSeries allSeries;
    private final AuditTrail trail;

    Sources(Samples samples, AllSeries allSeries, AuditTrail trail) {
        this.trail = trail;
        this.samples = samples;
        this.allSeries = allSeries;
    }

    /** Waits for the source, and opens a sample that is new. */
    SpecimenSource lock(SpecimenSource.SourceName name) {
        samples.lock(name.text());
        if (name.isSeries()) {
            return SpecimenSource.of(allSeries.require(name.text()));
        }
        Matcher numbered = NUMBERED.matcher(name.text());
        if (numbered.matches() && allSeries.find(numbered.group(1)).isPresent()) {
            throw Problem.conflict("The name " + name.text() + " belongs to the series " + numbered.group(1)
                    + ". Send the specimens to that series.");
        }
        return SpecimenSource.of(samples.find(name.text()).orElseGet(() -> open(name.text())));
    }

    private Sample open(String name) {
        trail.record(Change.of("sample.opened", "samples", name));
        return samples.open(name);
    }

    /** Those of the sources that exist, are open and can be had without waiting. */
    List<SpecimenSource> lockReady(Collection<SpecimenSource.SourceName> names) {
        Set<String> locked = Set.copyOf(samples.tryLock(
                names.stream().map(SpecimenSource.SourceName::text).distinct().toList()));
        return Stream.concat(
                        allSeries.findAll(texts(names, true, locked)).stream().map(SpecimenSource::of),
                        samples.findAll(texts(names, false, locked)).stream()
                                .filter(sample -> !sample.closed() && sample.series() == null)
                                .map(SpecimenSource::of))
                .toList();
    }

    private static List<String> texts(
            Collection<SpecimenSource.SourceName> names, boolean ofSeries, Set<String> locked) {
        return names.stream()
                .filter(name -> name.isSeries() == ofSeries && locked.contains(name.text()))
                .map(SpecimenSource.SourceName::text)
                .distinct()
                .toList();
    }
}
