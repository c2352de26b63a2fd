package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.Credentials;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.postgres.Databases;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@SystemTest
@DisabledIfSystemProperty(
        named = "gradewatch.containers",
        matches = "true",
        disabledReason = "about the embedded servers")
class SecretsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final DataFolder folder = system.folder();
    private final Databases databases = Databases.withOwnRoles(system.superuser());

    @Test
    void secretsAndDataAreReadableByTheirOwnerAlone() throws IOException {
        for (Path path : List.of(
                folder.adminTokenFile(),
                folder.privateKey(),
                folder.databasePassword(),
                folder.postgres(),
                folder.kafka(),
                folder.logs())) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                    .as("%s", path)
                    .endsWith("------");
        }
    }

    @Test
    void noSecretReachesALogAMetricOrACommandLine() throws IOException {
        String adminToken = Credentials.read(folder.adminTokenFile());
        Api admin = system.withToken(adminToken);
        String name = Unique.name("secrets");
        List<String> secrets = new ArrayList<>(List.of(
                adminToken.substring(adminToken.lastIndexOf('.')),
                Files.readAllLines(folder.privateKey()).get(10),
                system.superuser().password(),
                admin.post("/tokens", Map.of("name", name, "role", "agency"))
                        .expect(201)
                        .json()
                        .required("token")
                        .asText(),
                admin.put(
                                "/subscriptions/" + name,
                                Map.of("webhook_url", system.url() + "/unused", "programs", List.of(name)))
                        .expect(200)
                        .json()
                        .required("secret")
                        .asText()));
        Stream.of(StackService.values())
                .forEach(service -> secrets.add(databases.loginOf(service).password()));
        admin.delete("/subscriptions/" + name).expect(200, 204);

        List<String> exposed = new ArrayList<>();
        for (var url : system.instances().values()) {
            system.withToken(adminToken + "x")
                    .at(url)
                    .get("/services/ingest/parked-events")
                    .expect(401);
            exposed.add(admin.at(url).outsideApi().get("/q/metrics").expect(200).text());
            exposed.add(admin.at(url).outsideApi().get("/q/health").text());
        }
        new Children(system)
                .all()
                .forEach(child -> exposed.add(child.info().commandLine().orElseThrow()));
        try (Stream<Path> logs = Files.list(folder.logs())) {
            for (Path log : logs.toList()) {
                exposed.add(new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            }
        }
        String everything = String.join("\n", exposed);
        assertThat(everything).contains("gradewatch-ingest", "quarkus-run.jar");
        assertThat(secrets).noneMatch(everything::contains);
    }

    @Test
    void aServicesLoginOpensItsOwnDatabaseAlone() throws SQLException {
        Login monitoring = databases.loginOf(StackService.MONITORING);
        try (Connection own = monitoring.connect()) {
            assertThat(own.getCatalog()).isEqualTo(StackService.MONITORING.database());
        }
        assertThatThrownBy(() ->
                        monitoring.inDatabase(StackService.INGEST.database()).connect())
                .hasMessageContaining("permission denied");
        assertThatThrownBy(() -> new Login(monitoring.url(), "postgres", "postgres").connect())
                .hasMessageContaining("password authentication failed");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyProcessListensOnLoopbackAlone() throws IOException {
        List<ProcessHandle> children = new Children(system).all();
        Set<String> sockets = new HashSet<>();
        for (ProcessHandle child : children) {
            addOpenFiles(child, sockets);
        }
        List<String> addresses = new ArrayList<>();
        for (Path table : Stream.of("/proc/net/tcp", "/proc/net/tcp6")
                .map(Path::of)
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .map(line -> line.strip().split("\\s+"))
                    .filter(columns -> columns[3].equals("0A") && sockets.contains("socket:[" + columns[9] + "]"))
                    .forEach(columns -> addresses.add(columns[1]));
        }
        // State 0A is listening, and 0100007F is 127.0.0.1 in the kernel's byte order.
        assertThat(addresses)
                .hasSizeGreaterThanOrEqualTo(children.size())
                .allMatch(address -> address.contains("0100007F:"));
    }

    private static void addOpenFiles(ProcessHandle process, Set<String> names) throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc", String.valueOf(process.pid()), "fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    names.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    continue;
                }
            }
        }
    }
}
