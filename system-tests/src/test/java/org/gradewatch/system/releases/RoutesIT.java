package org.gradewatch.system.releases;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Needs the services packaged, but starts none. */
class RoutesIT {
    @ParameterizedTest
    @MethodSource("org.gradewatch.system.releases.Release#all")
    void theRoutesOfAReleaseAreKept(Release release) throws IOException {
        release.assertKept(
                Contract.breaks(Routes.contracts(release.read(Release.ROUTES)), Routes.contracts(Routes.documents())));
    }
}
