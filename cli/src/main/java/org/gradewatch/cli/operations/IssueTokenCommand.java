package org.gradewatch.cli.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.cli.client.ServerOptions;
import org.gradewatch.cli.output.Format;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "issue", description = "Prints a new token. It is shown only this once.")
final class IssueTokenCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "NAME",
            description = "The rig or program that will hold it. The name is recorded beside what it does.")
    private String name;

    @Option(
            names = "--role",
            required = true,
            paramLabel = "ROLE",
            description = "rig, mill, technician, agency (a reader), engineer, approver or admin.")
    private @Nullable String role;

    @Option(names = "--sample", paramLabel = "NAME", description = "A sample that a rig may send to. May be repeated.")
    private List<String> samples = new ArrayList<>();

    @Option(names = "--series", paramLabel = "NAME", description = "A series that a rig may send to. May be repeated.")
    private List<String> series = new ArrayList<>();

    @Option(names = "--mill", paramLabel = "CODE", description = "A mill, for the role mill. May be repeated.")
    private List<String> mills = new ArrayList<>();

    @Option(names = "--days", paramLabel = "N", description = "How long it lasts.")
    private @Nullable Integer days;

    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    @Override
    public void run() {
        var request = new TokenRequest(
                name, Objects.requireNonNull(role), samples, series, days, mills.isEmpty() ? null : mills);
        Token issued = server.client().post("/tokens", request, Token.class);
        TokenCommand.warn(command, issued);
        String id = issued.id();
        String expiry = String.valueOf(issued.expiresAt());
        String token = issued.token();
        if (output.format() == Format.TABLE) {
            // Standard output has the token alone, so that it can be sent to a file.
            output.notes().println("The token's id is " + id + ". It expires at " + expiry + ".");
            command.commandLine().getOut().println(token);
        } else {
            output.print(
                    issued, List.of(), List.of(new Table("Token", "id", "expires_at", "token").row(id, expiry, token)));
        }
    }
}
