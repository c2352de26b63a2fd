package org.gradewatch.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.audit.ChainedLine;
import org.gradewatch.api.audit.TrailHead;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.tokens.KeyFiles;
import org.gradewatch.tokens.TextSignature;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    static Path folder;

    private final List<String> lines = export(key("ours"), "Slipped", "Grip broke: 木 \"😀\"", "Wet");

    private record Run(int exitCode, String out, String err) {}

    @BeforeAll
    static void makeKeys() throws IOException {
        KeyFiles.generate(key("ours"), key("ours-public"));
        KeyFiles.generate(key("theirs"), key("theirs-public"));
    }

    private static Path key(String name) {
        return folder.resolve(name + ".pem");
    }

    private static List<String> export(@Nullable Path key, String... reasons) {
        List<String> lines = new ArrayList<>();
        String hash = ChainedLine.START;
        for (String reason : reasons) {
            var change = new ChangeRecorded(Instant.EPOCH, "Ann", "specimen.voided", "samples/a", reason, null, null);
            ChainedLine line = ChainedLine.after(hash, lines.size() + 1L, change);
            lines.add(line.text());
            hash = line.hash();
        }
        var head = new TrailHead(TrailHead.FORMAT, reasons.length, hash, Instant.EPOCH, null, null);
        try {
            TextSignature made = key == null ? null : TextSignature.of(head.signedText(), key);
            lines.add(0, Json.text(made == null ? head : head.signed(made.publicKey(), made.signature())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private static String lastHash(List<String> lines) {
        return Json.read(lines.get(0), TrailHead.class).lastHash();
    }

    private static Run verify(List<String> lines, String... options) throws IOException {
        return verify(Files.write(folder.resolve("trail.ndjson"), lines), options);
    }

    private static Run verify(Path file, String... options) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Stream.concat(Stream.of("verify", file.toString()), Stream.of(options))
                .toArray(String[]::new);
        return new Run(
                Gradewatch.run(new PrintWriter(out, true), new PrintWriter(err, true), words),
                out.toString(),
                err.toString());
    }

    private static void assertBroken(Run run, String fault) {
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).startsWith(fault);
        assertThat(run.out()).contains("NOT whole");
    }

    private static String fingerprint(String name) throws IOException {
        String pem = Files.readString(key(name + "-public")).replaceAll("-----[A-Z ]+-----", "");
        return Digest.ofBytes(Base64.getMimeDecoder().decode(pem));
    }

    @Test
    void theHashIsThatOfTheManualsRecipe() {
        // printf '%064d%s' 0 '{"seq":1,…,"reason":"Slipped"}' | sha256sum
        assertThat(lines.get(1))
                .isEqualTo("{\"seq\":1,\"at\":\"1970-01-01T00:00:00Z\",\"by\":\"Ann\",\"action\":\"specimen.voided\","
                        + "\"subject\":\"samples/a\",\"reason\":\"Slipped\","
                        + "\"hash\":\"0bbb980559d2e0c01403fd9840e22f60c1523a8f77201138d7be488bfe871604\"}");
    }

    @Test
    void aWholeExportPassesAndNamesItsKeyAndLastHash() throws IOException {
        Run run = verify(lines, "--key", fingerprint("ours"));

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("is whole", fingerprint("ours"), lastHash(lines));
        assertThat(verify(lines.stream().map(line -> line + "\r").toList()).exitCode())
                .isZero();
        assertThat(verify(export(key("ours"))).exitCode()).isZero();
    }

    @Test
    void theFirstChangedEntryIsNamed() throws IOException {
        lines.set(2, lines.get(2).replace("Ann", "Bob"));
        lines.set(3, lines.get(3).replace("Ann", "Bob"));

        assertBroken(verify(lines), "Entry 2 was changed");
    }

    @Test
    void aMovedRemovedOrAddedEntryIsNamed() throws IOException {
        assertBroken(
                verify(List.of(lines.get(0), lines.get(1), lines.get(3), lines.get(2))),
                "Entry 2 was removed or moved");
        assertBroken(verify(List.of(lines.get(0), lines.get(2), lines.get(3))), "Entry 1 was removed or moved");
        lines.add(lines.get(3));
        assertBroken(verify(lines), "Entry 4 was added");
    }

    @Test
    void aFileThatIsCutShortFails() throws IOException {
        assertBroken(verify(lines.subList(0, 3)), "Entry 3 was removed: the file ends after 2 of 3");
        lines.set(3, lines.get(3).substring(0, 20));
        assertBroken(verify(lines), "Entry 3 was changed or cut short");
    }

    @Test
    void aChainThatIsMadeAnewFailsWhateverIsDoneToItsHead() throws IOException {
        List<String> anew = export(null, "Slipped", "Another reason", "Wet");
        String newHash = lastHash(anew);
        assertBroken(verify(anew), "The export is not signed");

        anew.set(0, lines.get(0));
        assertBroken(verify(anew), "Entries were changed and their hashes made anew");

        anew.set(0, lines.get(0).replace(lastHash(lines), newHash));
        assertBroken(verify(anew), "The first line was changed");

        List<String> signedAgain = export(key("theirs"), "Slipped", "Another reason", "Wet");
        assertThat(verify(signedAgain).out()).contains(fingerprint("theirs"));
        assertBroken(verify(signedAgain, "--key", fingerprint("ours")), "The export was not signed with the key");
    }

    @Test
    void aHashNotedEarlierMustStillBeInTheTrail() throws IOException {
        assertThat(verify(lines, "--hash", lastHash(export(null, "Slipped"))).exitCode())
                .isZero();
        assertBroken(verify(lines, "--hash", lastHash(export(null, "Rewritten since"))), "No entry has the hash");

        List<String> unsigned = export(null, "Slipped", "Wet");
        assertThat(verify(unsigned, "--hash", lastHash(unsigned)).exitCode()).isZero();
        assertBroken(verify(unsigned, "--hash", lastHash(export(null, "Slipped"))), "The export is not signed");
    }

    @Test
    void whatIsNoExportIsBadInput() throws IOException {
        for (String content : List.of("", "Entry,Time,By", "{}", "null", "[1]", lines.get(1))) {
            Run run = verify(List.of(content));
            assertThat(run.exitCode()).as(content).isEqualTo(2);
            assertThat(run.err()).contains("trail.ndjson", "does not begin as an export");
        }
        assertThat(verify(folder.resolve("absent")).exitCode()).isEqualTo(2);
        assertThat(verify(folder).exitCode()).isEqualTo(2);
        assertThat(verify(lines, "--key", "abc").err()).startsWith("--key: must be 64 digits");
    }
}
