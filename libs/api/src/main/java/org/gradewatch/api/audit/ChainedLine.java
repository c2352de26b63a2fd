package org.gradewatch.api.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;

/**
 * An entry as it is stored and exported: one line of JSON whose last key is its hash. The hash covers the line's own
 * bytes, so that checking it needs no agreement on how JSON is written.
 *
 * @param body the line without its hash
 */
public record ChainedLine(String body, String hash) {
    /** What the first entry follows. */
    public static final String START = "0".repeat(64);

    private static final String HASH_KEY = ",\"hash\":\"";
    private static final String END = "\"}";

    public static ChainedLine after(String hashBefore, long seq, ChangeRecorded change) {
        ObjectNode entry = Json.MAPPER.createObjectNode().put("seq", seq);
        String body = Json.text(entry.setAll((ObjectNode) Json.tree(change)));
        return new ChainedLine(body, hashOf(hashBefore, body));
    }

    /** Empty unless the line ends in a hash. */
    public static Optional<ChainedLine> parse(String line) {
        int hashAt = line.length() - END.length() - START.length();
        int keyAt = hashAt - HASH_KEY.length();
        return line.startsWith(HASH_KEY, keyAt) && line.endsWith(END)
                ? Optional.of(new ChainedLine(
                        line.substring(0, keyAt) + "}", line.substring(hashAt, hashAt + START.length())))
                : Optional.empty();
    }

    public boolean follows(String hashBefore) {
        return hash.equals(hashOf(hashBefore, body));
    }

    public boolean hasNumber(long seq) {
        return body.startsWith("{\"seq\":" + seq + ",");
    }

    public String text() {
        return body.substring(0, body.length() - 1) + HASH_KEY + hash + END;
    }

    private static String hashOf(String hashBefore, String body) {
        return Digest.ofBytes((hashBefore + body).getBytes(StandardCharsets.UTF_8));
    }
}
