package org.gradewatch.platform.access.provider;

import io.smallrye.jwt.util.KeyUtils;
import io.smallrye.jwt.util.ResourceUtils;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import org.jose4j.http.Get;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * What a provider publishes: the keys that sign its tokens, and where a browser signs out of it.
 *
 * @param signOutUrl absent if it has none, or was set up without discovery
 */
public record Published(List<PublicKey> keys, @Nullable String signOutUrl) {
    private static final int TIMEOUT_MS = 3000;

    static Published readFrom(ProviderSettings provider) throws IOException {
        if (provider.keys() != null) {
            return new Published(keysAt(provider.keys()), null);
        }
        String address = provider.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration";
        Map<String, Object> discovery;
        try {
            discovery = JsonUtil.parseJson(read(address));
        } catch (JoseException e) {
            throw new IOException(address + " is not a discovery document", e);
        }
        if (!provider.issuer().equals(discovery.get("issuer"))) {
            throw new IOException(
                    "GRADEWATCH_SSO_ISSUER must be as the provider writes it: " + discovery.get("issuer"));
        }
        String keys = addressIn(discovery, "jwks_uri");
        if (keys == null) {
            throw new IOException(address + " has no jwks_uri");
        }
        return new Published(keysAt(keys), addressIn(discovery, "end_session_endpoint"));
    }

    private static @Nullable String addressIn(Map<String, Object> discovery, String key) {
        return discovery.get(key) instanceof String address && ProviderSettings.isWebAddress(address) ? address : null;
    }

    private static List<PublicKey> keysAt(String place) throws IOException {
        String text = read(place).strip();
        try {
            if (!text.startsWith("{")) {
                return List.of(KeyUtils.decodePublicKey(text));
            }
            List<JsonWebKey> keys = JsonUtil.parseJson(text).containsKey("keys")
                    ? new JsonWebKeySet(text).getJsonWebKeys()
                    : List.of(JsonWebKey.Factory.newJwk(text));
            return keys.stream()
                    .filter(key -> !"enc".equals(key.getUse()))
                    .map(JsonWebKey::getKey)
                    .filter(PublicKey.class::isInstance)
                    .map(PublicKey.class::cast)
                    .toList();
        } catch (JoseException | GeneralSecurityException | IllegalArgumentException | ClassCastException e) {
            throw new IOException(place + " holds neither a JWKS nor a public key in PEM form", e);
        }
    }

    private static String read(String place) throws IOException {
        var http = new Get();
        http.setConnectTimeout(TIMEOUT_MS);
        http.setReadTimeout(TIMEOUT_MS);
        http.setRetries(0);
        String text;
        try {
            text = ProviderSettings.isWebAddress(place) ? http.get(place).getBody() : ResourceUtils.readResource(place);
        } catch (IOException e) {
            throw new IOException(place + " cannot be read: " + e, e);
        }
        if (text == null) {
            throw new IOException(place + " does not exist");
        }
        return text;
    }
}
