package org.gradewatch.reporting.tokens;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.tokens.Grant;

/** Says where a rig's token names something that takes no pieces. It is issued all the same: that may come later. */
@Singleton
class ScopeWarnings {
    private final Clients clients;

    ScopeWarnings(Clients clients) {
        this.clients = clients;
    }

    List<String> of(Grant grant) {
        List<String> warnings = new ArrayList<>();
        try {
            grant.series().forEach(name -> ofSeries(name).ifPresent(warnings::add));
            grant.samples().forEach(name -> ofSample(name).ifPresent(warnings::add));
        } catch (Problem unanswered) {
            warnings.add("The names of its series and samples could not be checked. " + unanswered.getMessage());
        }
        return warnings;
    }

    private Optional<String> ofSeries(String name) {
        return Clients.find(() -> clients.of(SeriesClient.class).get(name)).isPresent()
                ? Optional.empty()
                : Optional.of("There is no series named " + name
                        + ". The rig's pieces are refused until an engineer makes it. Check the spelling.");
    }

    private Optional<String> ofSample(String name) {
        Optional<SampleView> sample =
                Clients.find(() -> clients.of(SamplesClient.class).get(name));
        return sample.isEmpty()
                ? Optional.of("There is no sample named " + name
                        + " yet. The rig's first pieces will start it. Check the spelling.")
                : sample.filter(found -> found.closedAt() != null)
                        .map(closed -> "The sample " + name + " is closed, and takes no more pieces.");
    }
}
