package org.gradewatch.reporting.tokens;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Checks what a token is asked to grant. */
final class Grants {
    static final int USUAL_DAYS = 365;

    private static final int MOST_DAYS = 3650;
    /** The names travel in the token, and the token in one header. */
    private static final int MOST_NAMES = 50;

    private Grants() {}

    static Grant of(TokenRequest request, Instant now) {
        String name = request.name();
        String role = request.role();
        HolderNames.requireReadable(name);
        if (!Roles.ALL.contains(role)) {
            throw Problem.invalid("role", "The role must be one of " + String.join(", ", Roles.ALL) + ".");
        }
        int life = Objects.requireNonNullElse(request.days(), USUAL_DAYS);
        if (life < 1 || life > MOST_DAYS) {
            throw Problem.invalid("days", "A token lasts from 1 to " + MOST_DAYS + " days.");
        }
        List<String> sampleNames = names("sample", request.samples());
        List<String> seriesNames = names("series", request.series());
        requireScopeFitsRole(role, sampleNames.size() + seriesNames.size());
        Instant expiry = now.plus(life, ChronoUnit.DAYS).truncatedTo(ChronoUnit.SECONDS);
        List<String> roles = List.of(role);
        return new Grant(name.strip(), roles, sampleNames, seriesNames, MillCodes.of(roles, request.mills()), expiry);
    }

    private static void requireScopeFitsRole(String role, int named) {
        if (role.equals(Roles.RIG) && (named == 0 || named > MOST_NAMES)) {
            throw Problem.invalid(
                    "series", "Name the series or samples that the rig may send to: 1 to " + MOST_NAMES + ".");
        }
        if (!role.equals(Roles.RIG) && named > 0) {
            throw Problem.invalid("role", "Only a rig's token can be limited to series and samples.");
        }
    }

    private static List<String> names(String kind, @Nullable List<String> given) {
        return given == null
                ? List.of()
                : given.stream().map(one -> Names.require(kind, one)).distinct().toList();
    }
}
