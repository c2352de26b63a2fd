package org.gradewatch.system.browser;

import org.gradewatch.system.harness.RunningSystem;

/** A person with an account. There is one browser, so signing in as one person signs out the one before. */
public record Account(RunningSystem system, String name) {
    public static final String PASSWORD = "spruce kiln north pallet";

    /** On the page People, by an admin who is signed in. Answers the link that the admin is shown. */
    public static String invite(Browser admin, String name, String role, String... mills) {
        return admin.open("/users")
                .fill("name", name)
                .tick("roles", role)
                .fill("mills", String.join(", ", mills))
                .click("Invite")
                .within("#secret")
                .text();
    }

    /** Opens the link and sets the password, which leaves the browser signed in. */
    public Browser accept(String link) {
        return Browser.signedOut(system)
                .open(link)
                .fill("password", PASSWORD)
                .fill("again", PASSWORD)
                .click("Set password and sign in");
    }

    public Browser signIn() {
        return Browser.signedOut(system)
                .open("/sign-in")
                .fill("name", name)
                .fill("password", PASSWORD)
                .click("Sign in");
    }
}
