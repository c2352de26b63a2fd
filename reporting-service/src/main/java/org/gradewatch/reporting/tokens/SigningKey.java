package org.gradewatch.reporting.tokens;

import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.gradewatch.tokens.TokenSigner;

/** Signs tokens, if this system has a key that its own services trust. */
@Singleton
public class SigningKey {
    private final ReportingSettings settings;
    private final JWTParser verifier;
    private final Clock clock;

    SigningKey(ReportingSettings settings, JWTParser verifier, Clock clock) {
        this.clock = clock;
        this.settings = settings;
        this.verifier = verifier;
    }

    public boolean isPresent() {
        return settings.privateKey().isPresent();
    }

    /** A person works with a token that is signed here, so an account would be of no use without a key. */
    public void requireForAccounts() {
        if (!isPresent()) {
            throw Problem.conflict("Accounts need the system's signing key. Set GRADEWATCH_PRIVATE_KEY for reporting.");
        }
        sign(new Grant(
                "trial", Roles.AGENCY, List.of(), List.of(), clock.instant().plusSeconds(60)));
    }

    public TokenSigner.Signed sign(Grant grant) {
        Path file = settings.privateKey().orElseThrow(SigningKey::issuedElsewhere);
        try {
            TokenSigner.Signed signed = TokenSigner.from(file, clock).sign(grant);
            verifier.parse(signed.token());
            return signed;
        } catch (ParseException notTrusted) {
            throw issuedElsewhere();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Problem issuedElsewhere() {
        return Problem.conflict("This system has no signing key that its services trust. Get the token from the"
                + " provider that it is set up for.");
    }
}
