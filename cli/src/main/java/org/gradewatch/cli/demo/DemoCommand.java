package org.gradewatch.cli.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.stack.Stack;
import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.standards.working.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Starts a scratch system, and plays a simulated agency's monitoring program.")
public final class DemoCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--exit", description = "Stops when the story ends, instead of leaving the pages open.")
    private boolean exit;

    @Option(names = "--port", paramLabel = "N", description = "The port for pages and the API. Default: a free one.")
    private int port;

    @Override
    public void run() {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port", port + " is not a port: use 0 to 65535");
        }
        PrintWriter out = command.commandLine().getOut();
        StackSettings settings =
                new StackSettings(scratchFolder()).port(port).quickStart().scratch();
        try (Stack stack = Stack.start(settings, command.commandLine().getErr()::println)) {
            stack.welcome().signedIn().forEach(out::println);
            new Story(new ApiClient(stack.url(), stack.adminToken()), "demo", out, !exit).play();
            if (!exit) {
                out.println();
                stack.welcome().signedIn().forEach(out::println);
                out.println("The simulated data is deleted when the demo stops.");
                stack.awaitStop();
            }
        }
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory("gradewatch-demo-");
        } catch (IOException e) {
            throw new CommandFailure("Could not make a scratch folder: " + e.getMessage(), e);
        }
    }
}
