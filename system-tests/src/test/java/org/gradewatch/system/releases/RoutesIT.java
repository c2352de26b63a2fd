package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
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

    @Test
    void everyOperationHasANameOfItsOwn() throws IOException {
        // Each service has the platform's routes, which the whole document lists once.
        Map<String, String> names = new HashMap<>();
        for (JsonNode document : Routes.documents()) {
            for (var path : document.path("paths").properties()) {
                path.getValue().properties().stream()
                        .filter(operation -> operation.getValue().has("responses"))
                        .forEach(operation -> names.put(
                                operation.getKey() + " " + path.getKey(),
                                operation.getValue().path("operationId").asText()));
            }
        }

        assertThat(names)
                .isNotEmpty()
                .allSatisfy((route, name) -> assertThat(name).as(route).isNotEmpty());
        assertThat(names.values()).doesNotHaveDuplicates();
    }
}
