package org.gradewatch.reporting.sessions;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.reporting.ReportingSettings;

/** Where a request comes from. */
@Singleton
public class Visitors {
    private static final int LONGEST = 300;

    private final int proxies;

    Visitors(ReportingSettings settings) {
        proxies = settings.proxies();
    }

    public String address(RoutingContext request) {
        return address(
                request.request().remoteAddress().hostAddress(),
                request.request().headers().getAll("X-Forwarded-For"),
                proxies);
    }

    /** Each proxy adds the address that it heard from. What stands before those is the visitor's own word. */
    static String address(String peer, List<String> forwardedFor, int proxies) {
        List<String> hops = forwardedFor.stream()
                .flatMap(header -> Stream.of(header.split(",")))
                .map(String::strip)
                .toList();
        return proxies < 1 || hops.size() < proxies ? peer : fitting(hops.get(hops.size() - proxies));
    }

    static String browser(RoutingContext request) {
        return fitting(Objects.requireNonNullElse(request.request().getHeader("User-Agent"), ""));
    }

    private static String fitting(String header) {
        return header.substring(0, Math.min(header.length(), LONGEST)).replaceAll("\\p{Cc}", " ");
    }
}
