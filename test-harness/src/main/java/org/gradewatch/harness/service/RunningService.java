package org.gradewatch.harness.service;

import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.SystemUnderTest;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.TokenSigner;

/**
 * The service of a {@code @QuarkusTest} that has {@link Servers}, as the test sees it.
 *
 * @param provider the identity provider that it trusts. Nothing listens there until a test does
 */
public record RunningService(
        URI url, String kafka, int smtpPort, URI provider, Login database, TokenSigner signer, EventTopics events)
        implements SystemUnderTest {

    public static RunningService get() {
        return Servers.running();
    }

    /** It goes back to the present when the test ends. Tokens expire by the wall clock, so they still work. */
    public MovableClock clock() {
        return ClockForTests.CLOCK;
    }

    public Connection connect() throws SQLException {
        return database.connect();
    }

    @Override
    public String token(Grant grant) {
        return signer.sign(grant).token();
    }
}
