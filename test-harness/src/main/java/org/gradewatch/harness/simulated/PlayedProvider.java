package org.gradewatch.harness.simulated;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.jose4j.jwk.JsonWebKey.OutputControlLevel;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.HashUtil;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback: discovery, keys, and the exchange of a code under PKCE. */
public final class PlayedProvider implements AutoCloseable {
    public static final String CLIENT = "lumber-lab";
    /** What a system under test is told of its provider, but for the address. */
    public static final Map<String, String> SETTINGS = Map.of(
            "GRADEWATCH_SSO_CLIENT_ID", CLIENT,
            "GRADEWATCH_SSO_CLIENT_SECRET", "only-for-tests",
            "GRADEWATCH_SSO_LABEL", "Agency login",
            "GRADEWATCH_SSO_ROLES_CLAIM", "realm_access.roles",
            "GRADEWATCH_SSO_ROLES", "lab-engineers=engineer, lab-readers=agency, mill-qc=mill, lab-rigs=rig");

    private final URI issuer;
    private final HttpServer server;
    private final List<PublicJsonWebKey> published = new CopyOnWriteArrayList<>(List.of(newKey()));
    private final Map<String, Code> codes = new ConcurrentHashMap<>();
    private final AtomicInteger keyReadings = new AtomicInteger();

    private record Code(String challenge, Map<String, String> tokens) {}

    public PlayedProvider(URI issuer) throws IOException {
        this.issuer = issuer;
        server = HttpServer.create(new InetSocketAddress(issuer.getHost(), issuer.getPort()), 0);
        Map<String, String> discovery = Map.of(
                "issuer", issuer.toString(),
                "jwks_uri", issuer + "/keys",
                "authorization_endpoint", issuer + "/authorize",
                "token_endpoint", issuer + "/token",
                "end_session_endpoint", issuer + "/logout");
        server.createContext("/.well-known/openid-configuration", call -> answer(call, 200, Json.text(discovery)));
        server.createContext("/keys", call -> {
            keyReadings.incrementAndGet();
            answer(call, 200, new JsonWebKeySet(published).toJson(OutputControlLevel.PUBLIC_ONLY));
        });
        server.createContext("/token", this::exchange);
        server.start();
    }

    public static PublicJsonWebKey newKey() {
        try {
            PublicJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId(UUID.randomUUID().toString());
            key.setAlgorithm("RS256");
            return key;
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first one signs. */
    public List<PublicJsonWebKey> keys() {
        return published;
    }

    public int keyReadings() {
        return keyReadings.get();
    }

    /** A person's claims, as Keycloak shapes them. */
    public static Map<String, Object> person(String name, String... roles) {
        return new HashMap<>(Map.of("preferred_username", name, "realm_access", Map.of("roles", List.of(roles))));
    }

    public String token(Map<String, ?> claims) {
        return token(claims, published.get(0));
    }

    /** Good for a day and for our client, unless the claims say otherwise. */
    public String token(Map<String, ?> given, PublicJsonWebKey key) {
        var claims = new JwtClaims();
        claims.setIssuer(issuer.toString());
        claims.setAudience(CLIENT);
        claims.setSubject("subject");
        claims.setGeneratedJwtId();
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(24 * 60);
        given.forEach(claims::setClaim);
        var signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(key.getAlgorithm());
        signature.setKeyIdHeaderValue(key.getKeyId());
        signature.setKey(key.getPrivateKey());
        signature.setPayload(claims.toJson());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Where a browser that was sent to this address comes back to. */
    public URI signIn(String address, Map<String, ?> idClaims, Map<String, ?> accessClaims) {
        Map<String, String> asked = fields(URI.create(address).getRawQuery());
        Map<String, Object> id = new HashMap<>(Map.of("nonce", asked.getOrDefault("nonce", "")));
        id.putAll(idClaims);
        String code = UUID.randomUUID().toString();
        codes.put(
                code,
                new Code(
                        asked.getOrDefault("code_challenge", ""),
                        Map.of("id_token", token(id), "access_token", token(accessClaims), "token_type", "Bearer")));
        return URI.create(asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state"));
    }

    private void exchange(HttpExchange call) throws IOException {
        Map<String, String> form = fields(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        Code code = codes.remove(form.getOrDefault("code", ""));
        byte[] proof = HashUtil.getMessageDigest("SHA-256")
                .digest(form.getOrDefault("code_verifier", "").getBytes(StandardCharsets.US_ASCII));
        if (code != null
                && code.challenge()
                        .equals(Base64.getUrlEncoder().withoutPadding().encodeToString(proof))) {
            answer(call, 200, Json.text(code.tokens()));
        } else {
            answer(call, 400, "{\"error\": \"invalid_grant\"}");
        }
    }

    private static Map<String, String> fields(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(
                        field -> field[0], field -> URLDecoder.decode(field[1], StandardCharsets.UTF_8)));
    }

    private static void answer(HttpExchange call, int status, String json) throws IOException {
        try (call) {
            byte[] body = json.getBytes(StandardCharsets.UTF_8);
            call.getResponseHeaders().add("Content-Type", "application/json");
            // The next test's provider has the same port.
            call.getResponseHeaders().add("Connection", "close");
            call.sendResponseHeaders(status, body.length);
            call.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
