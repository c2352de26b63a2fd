package org.gradewatch.reporting.frontdoor;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The services behind the front door, and the routes that each answers. */
public enum RoutedService {
    INGEST(
            "samples",
            "specimens",
            "correction-requests",
            "series",
            "files",
            "mills",
            "unknown-mills",
            "sampling-plans"),
    DERIVATION("studies", "products", "strength-ratios", "stress-grades", "unsigned-versions"),
    MONITORING("programs", "species-groups", "production-lines", "plans", "unsigned-results", "sign-off-setting");

    public static final String API = "/api/v1";

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> firstSegments;

    RoutedService(String... firstSegments) {
        this.firstSegments = Set.of(firstSegments);
    }

    /** The service that answers a path; empty for reporting's own. */
    static Optional<RoutedService> answering(String path) {
        if (!path.startsWith(API + "/")) {
            return Optional.empty();
        }
        String[] segments = path.substring(API.length() + 1).split("[/?]", 3);
        return Arrays.stream(values())
                .filter(service -> segments[0].equals("services")
                        ? segments.length > 1 && segments[1].equals(service.key())
                        : service.firstSegments.contains(segments[0]))
                .findFirst();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
