package org.gradewatch.cli.operations;

import java.util.Map;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.client.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "revoke", description = "Revokes a token for good, in every service.")
final class RevokeTokenCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "ID",
            description = "The token's id or its holder's name, as gradewatch token list shows them.")
    private String id;

    @Option(names = "--by-id", description = "Takes ID as an id, even if it reads like a name.")
    private boolean byId;

    @Mixin
    private ServerOptions server;

    @Override
    public void run() {
        String route = "/tokens/" + ApiClient.segment(id) + "/revoke" + (byId ? "?by_id=true" : "");
        Token revoked = server.client().post(route, Map.of(), Token.class);
        String holder = revoked.name() == null ? "" : ", the token of " + revoked.name();
        command.commandLine().getErr().println("Revoked " + revoked.id() + holder + ".");
        TokenCommand.warn(command, revoked);
    }
}
