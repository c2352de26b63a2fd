package org.gradewatch.cli.stack;

import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * What a started system says: where to go, and how to get in. Tokens stay out of terminals and their logs.
 *
 * @param admin calls the system with the token in the file
 */
public record Welcome(URI address, ApiClient admin, Path tokenFile) {
    /** With the first admin's link, until there is one. */
    public List<String> toOwnSystem() {
        return lines(
                wayIn("/links/first-admin", "Open this link to make the first admin. It works once, within a day:"));
    }

    public List<String> signedIn() {
        return lines(wayIn("/links/sign-in", "Open this link to be signed in. It works once:"));
    }

    private List<String> lines(String wayIn) {
        return List.of("Gradewatch is running at " + address, wayIn, "Press Ctrl-C to stop.");
    }

    /** A system that gives no link runs all the same. */
    private String wayIn(String route, String invitation) {
        try {
            ApiClient.Answer answer = admin.send("POST", route, "application/json", BodyPublishers.noBody());
            return answer.body().has("admins")
                    ? "Sign in with your name and password. If you are locked out, run gradewatch user recover."
                    : invitation + System.lineSeparator() + "  "
                            + answer.as(OneTimeLink.class).link();
        } catch (CommandFailure | InvalidInputException e) {
            return "No link could be made: " + e.getMessage() + System.lineSeparator() + "Sign in with the token in "
                    + tokenFile;
        }
    }
}
