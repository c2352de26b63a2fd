package org.gradewatch.harness;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;

/** The whole system or one service, and a caller of each role. */
public interface SystemUnderTest {
    URI url();

    /** The bootstrap servers. */
    String kafka();

    /** Where mail is sent. Nothing listens there until a test does. */
    int smtpPort();

    String token(Grant grant);

    default String token(String role, String... samplesOrSeries) {
        List<String> names = List.of(samplesOrSeries);
        return token(new Grant("test-" + role, role, names, names, tomorrow()));
    }

    default Api anonymous() {
        return new Api(url());
    }

    default Api withToken(String token) {
        return anonymous().withToken(token);
    }

    default Api admin() {
        return withToken(token(Roles.ADMIN));
    }

    default Api engineer() {
        return withToken(token(Roles.ENGINEER));
    }

    default Api agency() {
        return withToken(token(Roles.AGENCY));
    }

    default Api as(String name, String role) {
        return withToken(token(new Grant(name, role, List.of(), List.of(), tomorrow())));
    }

    default Api mill(String... codes) {
        return withToken(
                token(new Grant("test-mill", List.of(Roles.MILL), List.of(), List.of(), List.of(codes), tomorrow())));
    }

    private static Instant tomorrow() {
        return Instant.now().plus(Duration.ofDays(1));
    }

    default Api rig(String... samplesOrSeries) {
        return withToken(token(Roles.RIG, samplesOrSeries));
    }
}
