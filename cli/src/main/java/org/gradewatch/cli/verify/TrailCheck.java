package org.gradewatch.cli.verify;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.audit.ChainedLine;
import org.gradewatch.api.audit.TrailHead;
import org.gradewatch.events.Json;
import org.gradewatch.tokens.TextSignature;
import org.jspecify.annotations.Nullable;

/** Follows an export's chain from its first entry to its signed head, one line at a time. */
final class TrailCheck {
    /** No entry is longer, since each travelled as one event. */
    private static final int LONGEST_LINE = 4_000_000;

    private final Reader text;
    private final @Nullable String wantedKey;
    private final @Nullable String notedHash;
    private long held;
    private String lastHash = ChainedLine.START;
    private boolean sawNotedHash;

    TrailCheck(InputStream content, @Nullable String wantedKey, @Nullable String notedHash) {
        this.text = new BufferedReader(new InputStreamReader(content, StandardCharsets.UTF_8));
        this.wantedKey = wantedKey;
        this.notedHash = notedHash;
    }

    /** @throws IOException also if the file is no export */
    Verification run() throws IOException {
        TrailHead head = readHead();
        String signer = signerOf(head);
        String fault = followChain(head).or(() -> faultOfHead(head, signer)).orElse(null);
        return new Verification(fault == null, fault, held, lastHash, signer, head.exportedAt());
    }

    private TrailHead readHead() throws IOException {
        String advice =
                "it does not begin as an export of the audit trail does. Export the whole trail for checking: a CSV file cannot be checked";
        TrailHead head;
        try {
            head = Json.MAPPER.readValue(
                    Objects.requireNonNullElse(nextLine(), "").replaceFirst("^\uFEFF", ""), TrailHead.class);
        } catch (JsonProcessingException e) {
            throw new IOException(advice, e);
        }
        if (head == null || !head.format().equals(TrailHead.FORMAT)) {
            throw new IOException(
                    head == null
                            ? advice
                            : "its format is not " + TrailHead.FORMAT + ", so a later Gradewatch may have made it");
        }
        return head;
    }

    private Optional<String> followChain(TrailHead head) throws IOException {
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (line.isEmpty()) {
                continue;
            }
            long seq = held + 1;
            ChainedLine entry = ChainedLine.parse(line).orElse(null);
            if (seq > head.entries()) {
                return Optional.of(
                        "Entry " + seq + " was added: the export was made with " + head.entries() + " entries.");
            }
            if (entry == null) {
                return Optional.of("Entry " + seq + " was changed or cut short: its line does not end in a hash.");
            }
            if (!entry.hasNumber(seq)) {
                return Optional.of("Entry " + seq + " was removed or moved: another stands in its place.");
            }
            if (!entry.follows(lastHash)) {
                return Optional.of("Entry " + seq
                        + " was changed: its hash does not follow from its text and the hash before it.");
            }
            held = seq;
            lastHash = entry.hash();
            sawNotedHash |= lastHash.equals(notedHash);
        }
        return held < head.entries()
                ? Optional.of("Entry " + (held + 1) + " was removed: the file ends after " + held + " of "
                        + head.entries() + " entries.")
                : Optional.empty();
    }

    private Optional<String> faultOfHead(TrailHead head, @Nullable String signer) {
        if (!lastHash.equals(head.lastHash())) {
            return Optional.of(
                    "Entries were changed and their hashes made anew: the last hash is not the one that was exported.");
        }
        if (head.signature() != null && signer == null) {
            return Optional.of(
                    "The first line was changed: its signature does not hold. Entries may have been changed or removed.");
        }
        if (wantedKey != null && !wantedKey.equals(signer)) {
            return Optional.of("The export was not signed with the key " + wantedKey + ".");
        }
        if (notedHash != null && !sawNotedHash) {
            return Optional.of("No entry has the hash " + notedHash
                    + ". The trail was rewritten, or this export is older than that hash.");
        }
        return signer == null && !lastHash.equals(notedHash)
                ? Optional.of(
                        "The export is not signed, so it could have been made anew. Get its last hash from the agency, and give it as --hash.")
                : Optional.empty();
    }

    private static @Nullable String signerOf(TrailHead head) {
        if (head.publicKey() == null || head.signature() == null) {
            return null;
        }
        var signature = new TextSignature(head.publicKey(), head.signature());
        return signature.covers(head.signedText()) ? signature.fingerprint() : null;
    }

    /** Bounded, unlike a reader's own, since any file may be given. Null at the end. */
    private @Nullable String nextLine() throws IOException {
        var line = new StringBuilder();
        int next = text.read();
        while (next >= 0 && next != '\n' && line.length() < LONGEST_LINE) {
            line.append((char) next);
            next = text.read();
        }
        return next < 0 && line.isEmpty() ? null : line.toString().stripTrailing();
    }
}
