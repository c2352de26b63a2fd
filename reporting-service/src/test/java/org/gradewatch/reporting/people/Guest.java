package org.gradewatch.reporting.people;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.stack.Welcome;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.tokens.Roles;

/** A browser's requests without the browser: it posts forms, and keeps the session's cookie. */
final class Guest {
    static final String PASSWORD = "spruce kiln north pallet";

    private final RunningService service = RunningService.get();
    private Api site =
            service.anonymous().outsideApi().header("Origin", service.url().toString());

    /** Invites a person, and answers their link. */
    static String invite(String name, String... roles) {
        return RunningService.get()
                .admin()
                .put("/users/" + name, Map.of("roles", List.of(roles)))
                .expect(200)
                .json()
                .required("link")
                .asText();
    }

    static Guest joined(String name, String... roles) {
        var guest = new Guest();
        guest.setPassword(invite(name, roles), PASSWORD).expect(303);
        return guest;
    }

    /** Up to an entry with this action, at least. */
    static List<ChangeRecorded> trailOf(String subject, String action) {
        return Waiting.patiently()
                .until(
                        () -> RunningService.get().events().read(ChangeRecorded.TYPE, subject),
                        all -> all.stream().anyMatch(entry -> entry.action().equals(action)));
    }

    /** What up and demo would print for this service. */
    static Welcome welcome() {
        RunningService service = RunningService.get();
        return new Welcome(
                service.url(), new ApiClient(service.url(), service.token(Roles.ADMIN)), Path.of("admin.token"));
    }

    static String linkIn(Object text) {
        return text.toString()
                .lines()
                .filter(line -> line.contains("key="))
                .findFirst()
                .orElseThrow()
                .strip();
    }

    static String keyIn(String link) {
        return link.substring(link.indexOf("key=") + "key=".length());
    }

    Answer get(String path) {
        return keepingCookie(site.get(path.replace(service.url().toString(), "")));
    }

    Answer post(String path, String... namesAndValues) {
        var form = new StringJoiner("&");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            form.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
        }
        return keepingCookie(site.post(path, "application/x-www-form-urlencoded", form.toString()));
    }

    Answer setPassword(String link, String password) {
        return post("/sign-in/password", "key", keyIn(link), "password", password, "again", password);
    }

    Answer signIn(String name, String password) {
        return post("/sign-in", "name", name, "password", password);
    }

    boolean isSignedIn() {
        return get("/account").expect(200, 303).status() == 200;
    }

    private Answer keepingCookie(Answer answer) {
        answer.response().headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith("gradewatch-session="))
                .forEach(cookie -> site = site.header("Cookie", cookie.substring(0, cookie.indexOf(';'))));
        return answer;
    }
}
