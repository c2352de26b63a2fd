package org.gradewatch.cli.people;

import java.io.PrintWriter;
import java.util.Map;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.UserRequest;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recover",
        description = "Prints a one-time link that lets a locked-out admin, or anyone else, in again.")
final class RecoverUserCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description =
                    "The account, which is enabled if it was disabled. With none, the link makes the first admin.")
    private @Nullable String name;

    @Mixin
    private ServerOptions server;

    @Override
    public void run() {
        ApiClient api = server.client();
        PrintWriter err = command.commandLine().getErr();
        if (name == null) {
            OneTimeLink link = api.post("/links/first-admin", Map.of(), OneTimeLink.class);
            err.println("This link makes the first admin. It works once, until " + link.expiresAt() + ".");
            command.commandLine().getOut().println(link.link());
            return;
        }
        String route = UserCommand.routeOf(name);
        User user = api.get(route, User.class);
        if (user.disabled()) {
            api.put(route, new UserRequest(user.roles(), user.mills(), user.email(), false));
            err.println(user.name() + " is enabled again.");
        }
        UserCommand.printLink(command, api.post(route + "/link?show=true", Map.of(), User.class));
    }
}
