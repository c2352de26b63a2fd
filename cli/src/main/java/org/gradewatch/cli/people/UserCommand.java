package org.gradewatch.cli.people;

import java.io.PrintWriter;
import org.gradewatch.api.people.User;
import org.gradewatch.cli.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "user",
        description = "Invites and lists people, and lets a locked-out admin in again.",
        subcommands = {InviteUserCommand.class, ListUsersCommand.class, RecoverUserCommand.class})
public final class UserCommand {
    static String routeOf(String name) {
        return "/users/" + ApiClient.segment(name);
    }

    /** Standard output has the link alone. */
    static void printLink(CommandSpec command, User user) {
        PrintWriter err = command.commandLine().getErr();
        if (user.mailedTo() != null) {
            err.println("The link for " + user.name() + " was mailed to " + user.mailedTo() + ".");
            return;
        }
        if (user.mailProblem() != null) {
            err.println("The link could not be mailed. " + user.mailProblem());
        }
        err.println("With this link " + user.name() + " chooses a password. It works once, until "
                + user.linkExpiresAt() + ".");
        command.commandLine().getOut().println(user.link());
    }
}
