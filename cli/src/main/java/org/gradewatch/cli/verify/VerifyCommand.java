package org.gradewatch.cli.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Checks an export of the audit trail, with no server. It exits with 0 if the file is whole, with 1 if it is not, and with 2 if it cannot be read.")
public final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The export, as it was downloaded.")
    private Path file;

    @Option(
            names = "--key",
            paramLabel = "FINGERPRINT",
            description = "The key that must have signed it, as the audit trail's page shows it.")
    private @Nullable String key;

    @Option(
            names = "--hash",
            paramLabel = "HASH",
            description = "A hash that you noted earlier, which the trail must still hold.")
    private @Nullable String hash;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Verification found = check();
        var table = new Table(
                        found.whole() ? "The audit trail is whole" : "The audit trail is NOT whole", "item", "value")
                .row("Entries that hold", String.valueOf(found.entries()))
                .row("Last hash", found.lastHash())
                .row("Key's fingerprint", Objects.requireNonNullElse(found.keyFingerprint(), "None"))
                .row("Exported", Formats.time(found.exportedAt()));
        if (found.fault() != null) {
            output.notes().println(found.fault());
        } else if (key == null && found.keyFingerprint() != null) {
            output.notes()
                    .println(
                            "Anyone can sign with a key of their own. Compare the fingerprint with the agency's, or give it as --key.");
        }
        output.print(found, List.of(), List.of(table));
        return found.whole() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private Verification check() {
        try (InputStream content = Files.newInputStream(file)) {
            return new TrailCheck(content, hexadecimal("--key", key), hexadecimal("--hash", hash)).run();
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("FILE", "there is no file " + file);
        } catch (IOException e) {
            throw new InvalidInputException("FILE", "cannot read " + file + ": " + e.getMessage());
        }
    }

    private static @Nullable String hexadecimal(String option, @Nullable String given) {
        if (given != null && !given.matches("\\p{XDigit}{64}")) {
            throw new InvalidInputException(option, "must be 64 digits from 0 to 9 and a to f");
        }
        return given == null ? null : given.toLowerCase(Locale.ROOT);
    }
}
