package org.gradewatch.platform.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;

/** Whoever made the current request. */
@Singleton
public class Caller {
    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    /** The name recorded beside what the caller does. */
    public String name() {
        return identity.getPrincipal().getName();
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }

    public void requireMaySendToSample(String sample) {
        requireNamed(Grant.SAMPLES_CLAIM, "sample", sample);
    }

    public void requireMaySendToSeries(String series) {
        requireNamed(Grant.SERIES_CLAIM, "series", series);
    }

    /** The codes of the only mills that exist for this caller. Absent for every role but a mill's. */
    public Optional<List<String>> ownMills() {
        return has(Roles.MILL) ? Optional.of(namesIn(Grant.MILLS_CLAIM)) : Optional.empty();
    }

    private void requireNamed(String claim, String kind, String name) {
        if (!has(Roles.TECHNICIAN) && !namesIn(claim).contains(name)) {
            throw Problem.forbidden("This rig's token does not name the " + kind + " " + name + ".");
        }
    }

    private List<String> namesIn(String claim) {
        return identity.getPrincipal() instanceof JsonWebToken token
                        && token.<Object>getClaim(claim) instanceof Collection<?> names
                ? names.stream()
                        .map(one -> one instanceof JsonString text ? text.getString() : String.valueOf(one))
                        .toList()
                : List.of();
    }
}
