package org.gradewatch.system.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Checkout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the deployment files and the manual to the variables that the services read. */
class SettingsTest {
    private static final Pattern ANY = Pattern.compile("\\$\\{(GRADEWATCH_\\w+)");
    private static final Pattern WITHOUT_DEFAULT = Pattern.compile("\\$\\{(GRADEWATCH_\\w+)}");

    @ParameterizedTest
    @EnumSource(StackService.class)
    void theDeploymentFilesSetAllThatAServiceNeedsAndNothingMisspelt(StackService service) throws IOException {
        Map<String, String> given = Map.of("GRADEWATCH_DB_USER", "user", "GRADEWATCH_DB_PASSWORD", "chosen");
        Set<String> known = variables(StackService.REPORTING, ANY);
        known.addAll(variables(service, ANY));
        for (Map<String, String> environment :
                List.of(DeploymentFiles.compose(service.id(), given), DeploymentFiles.kubernetes(service, given))) {
            assertThat(environment.keySet())
                    .containsAll(variables(service, WITHOUT_DEFAULT))
                    .filteredOn(name -> name.startsWith("GRADEWATCH_"))
                    .isSubsetOf(known);
            assertThat(environment.get("GRADEWATCH_DB_URL")).endsWith("/" + service.database());
        }
    }

    @ParameterizedTest
    @EnumSource(StackService.class)
    void theManualNamesEveryVariable(StackService service) throws IOException {
        String manual = Files.readString(Checkout.root().resolve("docs/operations.md"));
        assertThat(variables(service, ANY))
                .isNotEmpty()
                .filteredOn(name -> !manual.contains("`" + name + "`"))
                .isEmpty();
    }

    private static Set<String> variables(StackService service, Pattern pattern) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String file : List.of(
                "libs/platform/src/main/resources/META-INF/microprofile-config.properties",
                "libs/held-samples/src/main/resources/META-INF/microprofile-config.properties",
                service.id() + "-service/src/main/resources/application.properties")) {
            pattern.matcher(Files.readString(Checkout.root().resolve(file)))
                    .results()
                    .forEach(match -> names.add(match.group(1)));
        }
        return names;
    }
}
