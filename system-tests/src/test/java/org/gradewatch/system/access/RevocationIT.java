package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.junit.jupiter.api.Test;

@SystemTest
class RevocationIT {
    private final RunningSystem system = RunningSystem.shared();
    private final String name = Unique.name("holder");

    @Test
    void aRevokedTokenIsRefusedByEveryServiceAndOthersAreNot() {
        JsonNode issued =
                token("issue", name, "--role", "admin", "--format", "json").json();
        String id = issued.required("id").asText();
        Api holder = system.withToken(issued.required("token").asText());
        Stream.of(StackService.values())
                .forEach(service -> assertThat(statusAt(service, holder)).isEqualTo(200));

        token("revoke", id).expectSuccess();

        holder.get("/samples").expect(401);
        for (StackService service : StackService.values()) {
            Waiting.until(service.id() + " refuses the token", () -> statusAt(service, holder) == 401);
            assertThat(statusAt(service, system.admin())).isEqualTo(200);
        }
        assertThat(token("list", "--format", "csv").out().lines().filter(line -> line.startsWith(id)))
                .singleElement()
                .asString()
                .matches(id + "," + name + ",admin,\\d{4}-[^,]+,\\d{4}-[^,]+");
    }

    @Test
    void aRigsTokenIsPrintedAloneAndMustNameWhereItSends() {
        String printed = token("issue", name, "--role", "rig", "--sample", name)
                .expectSuccess()
                .out();
        system.withToken(printed.strip())
                .post("/samples/" + name + "/specimens", WatchedSeries.strong(1))
                .expect(200);

        Cli refused = token("issue", name, "--role", "rig");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).containsIgnoringCase("series");
    }

    private int statusAt(StackService service, Api api) {
        return api.at(system.urlOf(service))
                .get("/services/" + service.id() + "/parked-events")
                .status();
    }

    private Cli token(String... words) {
        return Cli.run(Stream.of(
                        Stream.of("token"),
                        Stream.of(words),
                        Stream.of("--data", system.folder().root().toString()))
                .flatMap(part -> part)
                .toArray());
    }
}
