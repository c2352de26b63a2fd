package org.gradewatch.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;

/** What one run of the gradewatch command, inside this JVM, gave. */
public record Cli(int exitCode, String out, String err) {

    public static Cli run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exitCode = Gradewatch.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new Cli(exitCode, out.toString(), err.toString());
    }

    public Cli expectSuccess() {
        if (exitCode != 0) {
            throw new AssertionError("The command exited with " + exitCode + ": " + err);
        }
        return this;
    }

    public JsonNode json() {
        return Json.read(expectSuccess().out(), JsonNode.class);
    }
}
