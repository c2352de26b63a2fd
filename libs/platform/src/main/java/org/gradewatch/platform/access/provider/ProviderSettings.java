package org.gradewatch.platform.access.provider;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.gradewatch.tokens.TokenSigner;
import org.jspecify.annotations.Nullable;

/**
 * The one provider that this service trusts.
 *
 * @param keys the address or file of its keys; absent where its discovery document names them
 * @param besideOurs false where it stands in place of our own key
 */
public record ProviderSettings(
        String issuer, List<String> audiences, @Nullable String keys, boolean besideOurs, ClaimRules claims) {
    /** Groups that were named like a later role before that role existed must not gain it. */
    private static final String FIRST_ROLES = "rig=rig,agency=agency,engineer=engineer,admin=admin";

    /** From GRADEWATCH_SSO_ISSUER, or from a GRADEWATCH_PUBLIC_KEY that is not ours. */
    static Optional<ProviderSettings> of(Config config) {
        Optional<String> ownKey = text(config, "tokens.own-key");
        String key = text(config, "tokens.key").orElseThrow();
        String keysIssuer = text(config, "tokens.issuer").orElse(TokenSigner.ISSUER);
        List<String> keysAudiences = audiences(config, "tokens.audience");
        boolean keyIsOurs = keysIssuer.equals(TokenSigner.ISSUER)
                && keysAudiences.equals(List.of(TokenSigner.AUDIENCE))
                && ownKey.orElse(key).equals(key);
        Optional<String> issuer = text(config, "sso.issuer");
        Optional<String> roles = text(config, "sso.roles");
        if (issuer.isEmpty()) {
            boolean besideOurs = ownKey.isPresent();
            return keyIsOurs
                    ? Optional.empty()
                    : Optional.of(new ProviderSettings(
                            keysIssuer,
                            keysAudiences,
                            key,
                            besideOurs,
                            claims(config, roles.orElse(FIRST_ROLES), besideOurs)));
        }
        if (!keyIsOurs) {
            throw new ConfigurationException("GRADEWATCH_SSO_ISSUER names a provider, and so do GRADEWATCH_PUBLIC_KEY,"
                    + " GRADEWATCH_TOKEN_ISSUER and GRADEWATCH_TOKEN_AUDIENCE. Leave the last two unset, and the key"
                    + " at Gradewatch's own.");
        }
        String mapping = roles.orElseThrow(() -> new ConfigurationException(
                "GRADEWATCH_SSO_ROLES is not set, so nobody from the provider would have a role. " + ClaimRules.FORM));
        return Optional.of(new ProviderSettings(
                address(issuer.get()), audiences(config, "sso.audience"), null, true, claims(config, mapping, true)));
    }

    private static ClaimRules claims(Config config, String mapping, boolean marksNames) {
        return new ClaimRules(
                text(config, "sso.name-claim").map(List::of).orElse(List.of("upn", "preferred_username", "sub")),
                marksNames,
                text(config, "sso.roles-claim").orElse("groups"),
                ClaimRules.mapping(mapping),
                text(config, "sso.mills-claim").orElse("mills"));
    }

    private static String address(String issuer) {
        if (!isWebAddress(issuer) || issuer.contains("?") || issuer.contains("/.well-known/")) {
            throw new ConfigurationException(
                    "GRADEWATCH_SSO_ISSUER: \"" + issuer + "\" is not an issuer's address. Give"
                            + " the iss claim of its tokens, such as https://login.example.org/realms/agency.");
        }
        return issuer;
    }

    static boolean isWebAddress(String text) {
        try {
            return text.matches("https?://.*") && new URI(text).getRawAuthority() != null;
        } catch (URISyntaxException notAnAddress) {
            return false;
        }
    }

    private static List<String> audiences(Config config, String key) {
        return List.of(text(config, key).orElse(TokenSigner.AUDIENCE).split("\\s*,\\s*"));
    }

    private static Optional<String> text(Config config, String key) {
        return config.getOptionalValue("platform." + key, String.class)
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }
}
