package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.events.EventTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes this version's {@link Release}: {@code mvn verify -Dit.test=MakeBaselines}. */
class MakeBaselines {
    @Test
    void make(@TempDir Path scratch) throws Exception {
        var release = new Release(Checkout.version());
        assertThat(release.folder()).as("a release's baselines are made once").doesNotExist();
        JsonNode routes = Routes.documents();
        JsonNode events = new SampleEvents(EventTypes.byName()).of(Events.contracts(Events.read(Events.description())));
        JsonNode flags = Flags.ofGradewatch();
        JsonNode printed = SampleRuns.printedBy(SampleRuns.LINES, scratch);

        Files.createDirectories(release.folder());
        release.write(Release.ROUTES, routes, 4);
        Files.copy(Events.description(), release.file(Release.EVENTS));
        release.write(Release.SAMPLE_EVENTS, events, 2);
        release.write(Release.FLAGS, flags, 3);
        release.write(Release.PRINTED_KEYS, printed, 3);
        for (String library : List.of("standards", "specimen-files")) {
            String artifact = "gradewatch-" + library;
            Path target = Checkout.root().resolve("libs/" + library + "/target");
            PublicClasses.copy(
                    target.resolve(artifact + "-" + release.version() + ".jar"), release.file(artifact + ".jar"));
        }
    }
}
