package org.gradewatch.cli.operations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists the tokens that were issued, without the tokens themselves.")
final class ListTokensCommand implements Runnable {
    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Token> tokens = server.client().all("/tokens", Token.class);
        var table = new Table("Tokens", "id", "name", "role", "expires_at", "revoked_at");
        tokens.forEach(token ->
                table.row(Stream.of(token.id(), token.name(), token.role(), token.expiresAt(), token.revokedAt())
                        .map(value -> Objects.toString(value, ""))
                        .toArray()));
        if (tokens.isEmpty()) {
            output.notes().println("No token has been issued yet.");
        }
        output.print(Map.of("items", tokens), List.of(), List.of(table));
    }
}
