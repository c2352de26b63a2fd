package org.gradewatch.cli.people;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.UserRequest;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "invite", description = "Makes an account, and mails or prints the link that sets its password.")
final class InviteUserCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "NAME", description = "They sign in with it, and it is recorded beside what they do.")
    private String name;

    @Option(
            names = "--role",
            required = true,
            paramLabel = "ROLE",
            description = "mill, technician, agency (a reader), engineer, approver or admin. May be repeated.")
    private List<String> roles = new ArrayList<>();

    @Option(names = "--mill", paramLabel = "CODE", description = "A mill, for the role mill. May be repeated.")
    private List<String> mills = new ArrayList<>();

    @Option(names = "--email", paramLabel = "ADDRESS", description = "Where their links are mailed.")
    private @Nullable String email;

    @Mixin
    private ServerOptions server;

    @Override
    public void run() {
        ApiClient api = server.client();
        String route = UserCommand.routeOf(name);
        if (api.send("GET", route, "application/json", BodyPublishers.noBody()).status() == 200) {
            throw new InvalidInputException(
                    "name", name + " has an account already. For a new link, run gradewatch user recover");
        }
        UserCommand.printLink(command, api.put(route, new UserRequest(roles, mills, email, null), User.class));
    }
}
