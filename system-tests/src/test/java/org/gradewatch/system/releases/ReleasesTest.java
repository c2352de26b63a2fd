package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.events.EventTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasesTest {
    static List<Release> releases() throws IOException {
        return Release.all();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theEventSchemasAreKept(Release release) throws IOException {
        release.assertKept(Contract.breaks(
                Events.contracts(Events.read(release.file(Release.EVENTS))),
                Events.contracts(Events.read(Events.description()))));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsEventsAreReadAndWrittenBackWhole(Release release) throws Exception {
        release.assertKept(new SampleEvents(EventTypes.byName()).breaks(release.read(Release.SAMPLE_EVENTS)));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theCommandsAndFlagsAreKept(Release release) throws Exception {
        release.assertKept(Flags.breaks(release.read(Release.FLAGS), Flags.ofGradewatch()));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsCommandLinesStillPrintTheirKeys(Release release, @TempDir Path folder) throws IOException {
        JsonNode released = release.read(Release.PRINTED_KEYS);

        release.assertKept(Printed.breaks(released, SampleRuns.printedBy(released::fieldNames, folder)));
    }

    @Test
    void thePublicClassesAreComparedWithTheNewestRelease() throws IOException {
        List<Release> releases = releases();

        assertThat(Checkout.root().resolve("pom.xml"))
                .content()
                .contains("<last.release>" + releases.get(releases.size() - 1).version() + "</last.release>");
    }
}
