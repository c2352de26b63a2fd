package org.gradewatch.system.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.gradewatch.cli.stack.Credentials;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.kafka.EmbeddedKafka;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.Launch;
import org.gradewatch.system.harness.LoneServices;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Runs the services with the deployment files' own settings, and no container. Only host names, ports and mounted
 * paths are exchanged for local ones.
 */
@SystemTest
@Tag("long")
class DeploymentIT {
    private final Map<String, String> local = new LinkedHashMap<>();
    private final Map<String, String> secrets =
            Map.of("GRADEWATCH_DB_USER", "gradewatch", "GRADEWATCH_DB_PASSWORD", Unique.name("password"));
    private LoneServices lone;
    private DataFolder folder;
    private Login postgres;

    @BeforeEach
    void startPostgres() throws IOException, SQLException {
        lone = LoneServices.in(RunningSystem.emptyFolder("deployment"));
        folder = lone.folder();
        Cli.run("token", "init", "--data", folder.root()).expectSuccess();
        Login superuser = EmbeddedPostgres.start(lone.supervisor(), folder);
        postgres = new Login(superuser.url(), "gradewatch", secrets.get("GRADEWATCH_DB_PASSWORD"));
        execute(superuser, "create role gradewatch login createdb password '" + postgres.password() + "'");
        local.put(
                "postgres:5432",
                URI.create(postgres.url().substring("jdbc:".length())).getAuthority());
        local.put("0.0.0.0", Ports.LOOPBACK);
        local.put("/keys/public/public.pem", folder.publicKey().toString());
        for (StackService service : StackService.values()) {
            local.put(service.id() + ":8080", Ports.LOOPBACK + ":" + Ports.free());
        }
    }

    @AfterEach
    void stop() throws IOException {
        lone.close();
    }

    @Test
    void withTheSettingsOfDockerCompose() throws Exception {
        createDatabases();
        local.put("/keys/private/", folder.root() + "/");
        startComposeKafka();
        for (StackService service : StackService.values()) {
            start(service, DeploymentFiles.compose(service.id(), secrets));
        }
        lone.supervisor().awaitReady();
        assertAShiftRaisesAnAlert(urlOf(StackService.REPORTING), folder);
    }

    @Test
    void withTheSettingsOfKubernetes() throws Exception {
        createDatabases();
        local.put("/keys/private/", folder.keys() + "/");
        local.put("kafka:9092", EmbeddedKafka.start(lone.supervisor(), folder.kafka(), 3, true));
        lone.supervisor().awaitReady();
        for (StackService service : StackService.values()) {
            start(service, DeploymentFiles.kubernetes(service, secrets));
        }
        lone.supervisor().awaitReady();
        assertAShiftRaisesAnAlert(urlOf(StackService.REPORTING), folder);
        for (StackService service : StackService.values()) {
            new Api(urlOf(service))
                    .outsideApi()
                    .get(DeploymentFiles.readinessPath(service))
                    .expect(200);
        }
    }

    /** Not a deployment file, but the same servers: they exist already, and the command is told where. */
    @Test
    void upUsesServersThatItIsGiven() throws Exception {
        startComposeKafka();
        Path data = folder.root().resolve("data");
        ProcessBuilder gradewatch = Launch.fromCheckout();
        gradewatch.environment().putAll(secrets);
        try (var up = Launch.of(
                gradewatch,
                "up",
                "--data",
                data,
                "--port",
                0,
                "--kafka",
                local.get("kafka:9092"),
                "--postgres",
                postgres.url())) {
            up.awaitWelcome();
            var own = new DataFolder(data);
            assertAShiftRaisesAnAlert(own.addresses().url(), own);
            assertThat(List.of(own.postgres(), own.kafka())).noneMatch(Files::exists);
        }
    }

    /** The image turns KAFKA_A_B into the broker setting a.b. */
    private void startComposeKafka() throws IOException {
        local.put("kafka:9092", Ports.LOOPBACK + ":" + Ports.free());
        local.put("kafka:9093", Ports.LOOPBACK + ":" + Ports.free());
        local.put("/var/lib/kafka/data", folder.kafka().toString());
        var settings = new Properties();
        localized(DeploymentFiles.compose("kafka", secrets))
                .forEach((name, value) -> settings.setProperty(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value));
        assertThat(KafkaConfig.configDef().names()).containsAll(settings.stringPropertyNames());
        lone.supervisor().start(EmbeddedKafka.program(settings, local.get("kafka:9092"), true));
        lone.supervisor().awaitReady();
    }

    private void createDatabases() throws IOException, SQLException {
        for (String statement : Files.readAllLines(Checkout.root().resolve("deploy/postgres/create-databases.sql"))) {
            execute(postgres, statement);
        }
    }

    private void start(StackService service, Map<String, String> settings) {
        Map<String, String> environment = localized(settings);
        assertThat(environment.put(
                        "GRADEWATCH_PORT", String.valueOf(urlOf(service).getPort())))
                .isEqualTo("8080");
        lone.start(service, environment);
    }

    private static void assertAShiftRaisesAnAlert(URI frontDoor, DataFolder keys) throws IOException {
        Api api = new Api(frontDoor).withToken(Credentials.read(keys.adminTokenFile()));
        var series = WatchedSeries.setUp(api, "deployed");
        String rigToken = api.post(
                        "/tokens", Map.of("name", "rig", "role", "rig", "series", new String[] {series.name()}))
                .expect(201)
                .json()
                .path("token")
                .asText();
        api.withToken(rigToken).post(series.intake(), WatchedSeries.weak(2)).expect(200);
        Waiting.untilAsserted(
                () -> assertThat(series.stageAlerts(api)).containsExactly("action_level_reached " + series.sample(1)));
    }

    private URI urlOf(StackService service) {
        return URI.create("http://" + local.get(service.id() + ":8080"));
    }

    private Map<String, String> localized(Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(settings);
        local.forEach((there, here) -> environment.replaceAll((name, value) -> value.replace(there, here)));
        return environment;
    }

    private static void execute(Login login, String sql) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
