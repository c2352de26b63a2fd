package org.gradewatch.reporting.signon;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.events.Digest;
import org.gradewatch.platform.access.provider.ProviderSettings;
import org.gradewatch.platform.access.provider.TrustedProvider;
import org.gradewatch.reporting.ReportingSettings;

/** Sets quarkus-oidc up at run time, and keeps it off for every request but the two of the code flow. */
@Singleton
@Startup
class ProviderTenant implements TenantConfigResolver {
    /** Long enough to set up a second factor on the way. */
    static final Duration TIME_AT_PROVIDER = Duration.ofMinutes(30);

    private static final String IN_FLOW = ProviderTenant.class.getName();
    private static final OidcTenantConfig OFF =
            OidcTenantConfig.builder().tenantId("off").disableTenant().build();

    private final OidcTenantConfig flow;

    ProviderTenant(SignOnSettings signOn, ReportingSettings reporting, TrustedProvider provider) {
        flow = signOn.clientId()
                .map(client -> codeFlow(signOn, reporting)
                        .authServerUrl(issuer(provider))
                        .clientId(client)
                        .build())
                .orElse(OFF);
    }

    static void useFor(RoutingContext request) {
        request.put(IN_FLOW, true);
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> unused) {
        return Uni.createFrom().item(request.get(IN_FLOW) == null ? OFF : flow);
    }

    private static OidcTenantConfigBuilder codeFlow(SignOnSettings signOn, ReportingSettings reporting) {
        String secret = cookieSecret(reporting.privateKey());
        OidcTenantConfigBuilder tenant = OidcTenantConfig.builder()
                .tenantId("provider")
                .applicationType(ApplicationType.WEB_APP)
                .connectionTimeout(Duration.ofSeconds(5))
                .connectionRetryCount(1);
        signOn.clientSecret().ifPresent(tenant::credentials);
        return tenant.authentication()
                .redirectPath(SignOnOffer.site(reporting) + SignOnPages.BACK)
                .scopes(Stream.of(
                                signOn.scopes().orElse("profile email").strip().split("[\\s,]+"))
                        .filter(scope -> !scope.equals("openid"))
                        .toList())
                .pkceRequired()
                .nonceRequired()
                .stateSecret(secret)
                .stateCookieAge(TIME_AT_PROVIDER)
                .allowMultipleCodeFlows(false)
                .cookiePath(SignOnPages.START)
                .cookieForceSecure(
                        "https".equalsIgnoreCase(reporting.publicUrl().getScheme()))
                .removeRedirectParameters(false)
                .end()
                .token()
                // Only the provider hands these tokens over, so an unknown key is always worth asking for.
                .forcedJwkRefreshInterval(Duration.ZERO)
                .allowJwtIntrospection(false)
                .lifespanGrace(5)
                .end()
                .tokenStateManager()
                .encryptionSecret(secret)
                .end();
    }

    private static String issuer(TrustedProvider provider) {
        return provider.settings()
                .filter(settings -> settings.keys() == null)
                .map(ProviderSettings::issuer)
                .orElseThrow(() -> new ConfigurationException(
                        "GRADEWATCH_SSO_CLIENT_ID is set, but not GRADEWATCH_SSO_ISSUER, the provider's address."));
    }

    /** The same on every replica, so that a browser may come back to any of them. */
    private static String cookieSecret(Optional<Path> privateKey) {
        Path file = privateKey.orElseThrow(() -> new ConfigurationException(
                "GRADEWATCH_SSO_CLIENT_ID is set, but not GRADEWATCH_PRIVATE_KEY, with which sessions are opened."));
        try {
            return Digest.of("single sign-on " + Files.readString(file));
        } catch (IOException e) {
            throw new ConfigurationException("GRADEWATCH_PRIVATE_KEY: " + file + " cannot be read.", e);
        }
    }
}
