package org.gradewatch.platform.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.tokens.Roles;

/** After a token's signature is checked: refuses a revoked one, and adds the roles that its own role includes. */
@Singleton
class TokenRules implements SecurityIdentityAugmentor {
    private final RevokedTokens revoked;

    TokenRules(RevokedTokens revoked) {
        this.revoked = revoked;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (identity.getPrincipal() instanceof JsonWebToken token
                && token.getTokenID() != null
                && revoked.contains(token.getTokenID())) {
            return Uni.createFrom().failure(new AuthenticationFailedException("the token was revoked"));
        }
        Set<String> roles = Roles.inEffect(identity.getRoles());
        return Uni.createFrom().item(roles.equals(identity.getRoles()) ? identity : withRoles(identity, roles));
    }

    private static SecurityIdentity withRoles(SecurityIdentity identity, Set<String> roles) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(identity.getPrincipal())
                .addCredentials(identity.getCredentials())
                .addAttributes(identity.getAttributes())
                .addRoles(roles)
                .build();
    }
}
