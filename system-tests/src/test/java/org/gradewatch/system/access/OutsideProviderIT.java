package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.LoneServices;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;
import org.jose4j.jwk.JsonWebKey.OutputControlLevel;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;

/** A mock OIDC provider on loopback publishes its keys, and a service is set to trust them in place of ours. */
@SystemTest
class OutsideProviderIT {
    private static final String ISSUER = "https://login.example.org/realms/mill";
    private static final String AUDIENCE = "lumber-lab";

    private final RunningSystem system = RunningSystem.shared();

    @Test
    void theProvidersTokensAreAcceptedAndNoOthers() throws Exception {
        RsaJsonWebKey key = newKey("current");
        HttpServer provider = publish(new JsonWebKeySet(newKey("previous"), key));
        try (var services = LoneServices.in(RunningSystem.emptyFolder("outside-provider"))) {
            var ingest = new Api(services.start(StackService.INGEST, environment(provider)));
            services.supervisor().awaitReady();

            Api engineer = ingest.withToken(sign(claims(Roles.ENGINEER, ISSUER, AUDIENCE), key));
            engineer.post("/samples/beams/specimens", WatchedSeries.strong(1)).expect(200);
            Api agency = ingest.withToken(sign(claims(Roles.AGENCY, ISSUER, AUDIENCE), key));
            assertThat(agency.get("/samples/beams")
                            .expect(200)
                            .json()
                            .path("count")
                            .asInt())
                    .isEqualTo(WatchedSeries.PIECES);
            agency.post("/samples/beams/close").expect(403);
            ingest.withToken(sign(claims("accounting", ISSUER, AUDIENCE), key))
                    .get("/samples")
                    .expect(403);

            for (String refused : new String[] {
                sign(claims(Roles.ADMIN, ISSUER, "another-application"), key),
                sign(claims(Roles.ADMIN, "https://login.example.org/realms/other", AUDIENCE), key),
                sign(claims(Roles.ADMIN, ISSUER, AUDIENCE), newKey("current")),
                system.token(Roles.ADMIN)
            }) {
                ingest.withToken(refused).get("/samples").expect(401);
            }
        } finally {
            provider.stop(0);
        }
    }

    private Map<String, String> environment(HttpServer provider) throws SQLException {
        String name = Unique.name("outside").replace('-', '_');
        try (Connection connection = system.superuser().connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        Login database = system.superuser().inDatabase(name);
        return Map.of(
                "GRADEWATCH_PUBLIC_KEY",
                "http://127.0.0.1:" + provider.getAddress().getPort() + "/keys",
                "GRADEWATCH_TOKEN_ISSUER",
                ISSUER,
                "GRADEWATCH_TOKEN_AUDIENCE",
                AUDIENCE,
                "GRADEWATCH_PORT",
                String.valueOf(Ports.free()),
                // An unused port, which keeps this service out of the shared system's topics.
                "GRADEWATCH_KAFKA",
                "127.0.0.1:" + Ports.free(),
                "GRADEWATCH_DB_URL",
                database.url(),
                "GRADEWATCH_DB_USER",
                database.user(),
                "GRADEWATCH_DB_PASSWORD",
                database.password());
    }

    private static HttpServer publish(JsonWebKeySet keys) throws IOException {
        byte[] json = keys.toJson(OutputControlLevel.PUBLIC_ONLY).getBytes(StandardCharsets.UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
        server.createContext("/keys", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, json.length);
            exchange.getResponseBody().write(json);
            exchange.close();
        });
        server.start();
        return server;
    }

    private static RsaJsonWebKey newKey(String id) throws JoseException {
        RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
        key.setKeyId(id);
        return key;
    }

    private static JwtClaims claims(String role, String issuer, String audience) {
        JwtClaims claims = Tokens.claims(role);
        claims.setIssuer(issuer);
        claims.setAudience(audience);
        return claims;
    }

    private static String sign(JwtClaims claims, RsaJsonWebKey key) throws JoseException {
        return Tokens.sign(claims, "RS256", key.getPrivateKey(), key.getKeyId());
    }
}
