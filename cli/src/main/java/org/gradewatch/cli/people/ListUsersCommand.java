package org.gradewatch.cli.people;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.people.User;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists people, with their roles.")
final class ListUsersCommand implements Runnable {
    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<User> users = server.client().all("/users", User.class);
        var table = new Table("People", "name", "roles", "mills", "state", "signed_in_at");
        users.forEach(user -> table.row(
                user.name(),
                String.join(", ", user.roles()),
                String.join(", ", Objects.requireNonNullElse(user.mills(), List.of())),
                user.state().name().toLowerCase(Locale.ROOT),
                Objects.toString(user.signedInAt(), "never")));
        if (users.isEmpty()) {
            output.notes().println("No one has an account yet. To make the first admin, run gradewatch user recover.");
        }
        output.print(Map.of("items", users), List.of(), List.of(table));
    }
}
