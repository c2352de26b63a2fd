package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.harness.Checkout;
import org.gradewatch.tokens.Roles;

/** Who should be let in to each route and page, as {@link #FILE} states it. */
record AccessTable(Map<Route, List<String>> leastRoles) {
    static final String FILE = "system-tests/src/test/access.txt";
    private static final List<String> ANYONE = List.of("anyone");

    static AccessTable read() throws IOException {
        Map<Route, List<String>> table = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Checkout.root().resolve(FILE))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = List.of(line.strip().split("\\s+"));
                List<String> roles = words.subList(2, words.size());
                assertThat(roles).as(line).isNotEmpty().isSubsetOf(roles.equals(ANYONE) ? ANYONE : Roles.ALL);
                assertThat(table.put(new Route(words.get(0), words.get(1)), roles))
                        .as("an earlier line for " + line)
                        .isNull();
            }
        }
        return new AccessTable(table);
    }

    boolean isOpen(Route route) {
        return rolesOf(route).equals(ANYONE);
    }

    boolean admits(Route route, String role) {
        return isOpen(route) || rolesOf(route).stream().anyMatch(Roles.inEffect(List.of(role))::contains);
    }

    private List<String> rolesOf(Route route) {
        return Objects.requireNonNull(leastRoles.get(route), () -> FILE + " has no line for " + route);
    }
}
