package org.gradewatch.cli.operations;

import java.util.List;
import java.util.Objects;
import org.gradewatch.api.tokens.Token;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "token",
        description = "Issues, lists and revokes access tokens.",
        subcommands = {IssueTokenCommand.class, ListTokensCommand.class, RevokeTokenCommand.class, InitKeysCommand.class
        })
public final class TokenCommand {
    static void warn(CommandSpec command, Token answer) {
        Objects.requireNonNullElse(answer.warnings(), List.<String>of())
                .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
    }
}
