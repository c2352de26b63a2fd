package org.gradewatch.reporting.pages;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.Set;

/** The user behind a request for a page, and the token with which the page calls the API. */
public record SignedIn(String name, Set<String> roles, String token) {
    private static final String KEY = SignedIn.class.getName();

    static Optional<SignedIn> of(RoutingContext request) {
        return Optional.ofNullable(request.get(KEY));
    }

    public void attachTo(RoutingContext request) {
        request.put(KEY, this);
    }

    @Override
    public String toString() {
        return name;
    }
}
