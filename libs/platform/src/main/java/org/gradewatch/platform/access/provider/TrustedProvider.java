package org.gradewatch.platform.access.provider;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.tokens.UncheckedToken;

/** The identity provider that this service is set to trust, if any. */
@Singleton
public class TrustedProvider {
    private final Optional<Trust> trust;

    private record Trust(ProviderSettings settings, ProviderKeys keys, ProviderTokens tokens) {}

    TrustedProvider(Config config, Clock clock) {
        trust = ProviderSettings.of(config).map(settings -> {
            var keys = new ProviderKeys(settings, clock);
            return new Trust(settings, keys, new ProviderTokens(settings, keys, clock));
        });
    }

    /** Bad settings stop the start. A provider that is down does not: it only leaves a warning in the log. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void start(@Observes StartupEvent startup) {
        trust.ifPresent(known -> known.keys().anew());
    }

    void stop(@Observes ShutdownEvent shutdown) {
        trust.ifPresent(known -> known.keys().close());
    }

    public Optional<ProviderSettings> settings() {
        return trust.map(Trust::settings);
    }

    public boolean replacesOurKey() {
        return settings().filter(settings -> !settings.besideOurs()).isPresent();
    }

    /** By the token's own word, which only decides whose keys must prove it. */
    public boolean isIssuerOf(String token) {
        return trust.isPresent()
                && new UncheckedToken(token).issuer().equals(settings().map(ProviderSettings::issuer));
    }

    /** Fails as a refused token does, or with a 503. */
    public CompletableFuture<JsonWebToken> holderOf(String token) {
        return trust.orElseThrow().tokens().holderOf(token);
    }

    /** Asks the provider now. Fails with a 503 if it is down. */
    public CompletableFuture<Published> ask() {
        return trust.orElseThrow().keys().anew();
    }
}
