package org.gradewatch.reporting.people;

import java.util.List;
import java.util.Map;
import org.gradewatch.api.people.UserSession;
import org.jspecify.annotations.Nullable;

/** A session as a page lists it. */
public record SessionLine(UserSession session, String browser, boolean current) {
    /** In this order, since each browser also claims to be the ones after it. */
    private static final List<Map.Entry<String, String>> BROWSERS = List.of(
            Map.entry("Edg", "Edge"),
            Map.entry("Firefox/", "Firefox"),
            Map.entry("Chrome/", "Chrome"),
            Map.entry("Safari/", "Safari"));

    private static final List<String> SYSTEMS = List.of("Android", "iPhone", "iPad", "Windows", "Mac", "Linux");

    static List<SessionLine> of(List<UserSession> sessions, @Nullable String currentId) {
        return sessions.stream()
                .map(one ->
                        new SessionLine(one, inWords(one.browser()), one.id().equals(currentId)))
                .toList();
    }

    private static String inWords(String userAgent) {
        String browser = BROWSERS.stream()
                .filter(known -> userAgent.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("An unknown browser");
        return SYSTEMS.stream()
                .filter(userAgent::contains)
                .findFirst()
                .map(system -> browser + " on " + system)
                .orElse(browser);
    }
}
