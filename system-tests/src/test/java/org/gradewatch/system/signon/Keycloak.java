package org.gradewatch.system.signon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.stack.processes.ChildProgram;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Installed;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.system.harness.LoneServices;
import org.gradewatch.system.harness.RunningSystem;

/** A real Keycloak with the realm of keycloak-realm.json, at the address that the shared system trusts. */
final class Keycloak implements AutoCloseable {
    static final String SECRET = "only-for-tests";

    private static final URI ISSUER = RunningSystem.PROVIDER;

    private final Api server = new Api(ISSUER).outsideApi();
    private final LoneServices process;

    /** .ci/install-keycloak gives it this name, so that a Keycloak which is set up for real work is never taken. */
    static Path installed() {
        return Path.of(Installed.program("keycloak-for-tests")).getParent().getParent();
    }

    Keycloak(Path installed, URI site) throws IOException {
        process = LoneServices.in(RunningSystem.emptyFolder("keycloak"));
        Path home = process.folder().root().toAbsolutePath();
        for (String folder : List.of("lib", "providers", "themes", "conf")) {
            Files.createSymbolicLink(home.resolve(folder), installed.resolve(folder));
        }
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("agency-realm.json"),
                Files.readString(Checkout.root().resolve("system-tests/src/test/keycloak-realm.json"))
                        .replace("SITE", site.toString()));
        process.supervisor()
                .start(new ChildProgram(
                        "keycloak",
                        command(installed, home),
                        Map.of("KC_BOOTSTRAP_ADMIN_CLIENT_ID", "tests", "KC_BOOTSTRAP_ADMIN_CLIENT_SECRET", SECRET),
                        this::isReady));
        process.supervisor().awaitReady();
    }

    /** What kc.sh runs, but as one process, and with its data outside the installation. */
    private static List<String> command(Path installed, Path home) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:MetaspaceSize=256m",
                "-Xms512m",
                "-Xmx512m",
                "-Dkc.home.dir=" + home,
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                        + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-jar",
                installed.resolve("lib/quarkus-run.jar").toString(),
                "start",
                "--optimized",
                "--import-realm",
                "--cache=local",
                "--hostname-strict=false",
                "--http-enabled=true",
                "--http-host=" + ISSUER.getHost(),
                "--http-port=" + ISSUER.getPort());
    }

    private boolean isReady() {
        try {
            return server.get(ISSUER.getPath()).status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    /** An access token, as a person's script would get it. */
    String tokenOf(String user) {
        return token(
                ISSUER.getPath(),
                "grant_type=password&username=" + user + "&password=" + SECRET + "&client_id=" + PlayedProvider.CLIENT);
    }

    /** Signs with a new key from now on. */
    void rotateKey() {
        Api admin = server.withToken(token("/realms/master", "grant_type=client_credentials&client_id=tests"));
        String before = tokenOf("engineer").split("\\.")[0];
        admin.post("/admin" + ISSUER.getPath() + "/components", """
                        {"name": "next", "providerId": "rsa-generated", "providerType": "org.keycloak.keys.KeyProvider",
                         "config": {"priority": ["200"]}}""").expect(201);
        assertThat(tokenOf("engineer").split("\\.")[0])
                .as("the header with the key's id")
                .isNotEqualTo(before);
    }

    private String token(String realm, String form) {
        return server.post(
                        realm + "/protocol/openid-connect/token",
                        "application/x-www-form-urlencoded",
                        form + "&client_secret=" + SECRET)
                .expect(200)
                .json()
                .path("access_token")
                .asText();
    }

    @Override
    public void close() throws IOException {
        process.close();
    }
}
