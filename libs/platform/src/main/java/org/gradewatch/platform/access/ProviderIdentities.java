package org.gradewatch.platform.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.smallrye.jwt.runtime.auth.JsonWebTokenCredential;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.platform.access.provider.TrustedProvider;
import org.gradewatch.tokens.TokenSigner;

/** Takes the provider's bearer tokens. Ours pass on to Quarkus's own check, and so never wait for the provider. */
@Singleton
class ProviderIdentities implements IdentityProvider<TokenAuthenticationRequest> {
    private final TrustedProvider provider;
    private final DisabledPeople disabled;
    private final JWTParser ourCheck;
    private final boolean sharesOurIssuer;

    ProviderIdentities(TrustedProvider provider, DisabledPeople disabled, JWTParser ourCheck) {
        this.disabled = disabled;
        this.provider = provider;
        this.ourCheck = ourCheck;
        sharesOurIssuer = provider.settings()
                .filter(settings -> settings.issuer().equals(TokenSigner.ISSUER))
                .isPresent();
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
        return TokenAuthenticationRequest.class;
    }

    /** The highest goes first. */
    @Override
    public int priority() {
        return IdentityProvider.super.priority() + 1;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(TokenAuthenticationRequest request, AuthenticationRequestContext unused) {
        TokenCredential credential = request.getToken();
        String token = credential.getToken();
        if (!(credential instanceof JsonWebTokenCredential)
                || !provider.isIssuerOf(token)
                || (sharesOurIssuer && isOurs(token))) {
            return Uni.createFrom().nullItem();
        }
        return onThisContext(provider.holderOf(token)).map(holder -> identity(holder, credential));
    }

    private SecurityIdentity identity(JsonWebToken holder, TokenCredential credential) {
        if (disabled.contains(holder.getName())) {
            throw new AuthenticationFailedException("the person is disabled");
        }
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(holder)
                .addCredential(credential)
                .addRoles(holder.getGroups())
                .build();
    }

    private boolean isOurs(String token) {
        try {
            ourCheck.parse(token);
            return true;
        } catch (ParseException anothers) {
            return false;
        }
    }

    /** The request must not go on in the thread that reads keys. */
    private static Uni<JsonWebToken> onThisContext(CompletableFuture<JsonWebToken> check) {
        Context request = Vertx.currentContext();
        boolean waits = !check.isDone();
        Uni<JsonWebToken> holder = Uni.createFrom().completionStage(check);
        return waits && request != null ? holder.emitOn(rest -> request.runOnContext(now -> rest.run())) : holder;
    }
}
