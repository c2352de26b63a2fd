package org.gradewatch.api.audit;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The first line of an export, which says where the chain must end.
 *
 * @param publicKey with {@code signature} in Base64; both are absent where the installation has no key
 */
public record TrailHead(
        String format,
        long entries,
        String lastHash,
        Instant exportedAt,
        @Nullable String publicKey,
        @Nullable String signature) {
    public static final String FORMAT = "gradewatch-audit-trail-1";

    public TrailHead {
        Objects.requireNonNull(format, "format");
        Objects.requireNonNull(lastHash, "last_hash");
        Objects.requireNonNull(exportedAt, "exported_at");
    }

    /** The same key signs tokens, whose signed text has no space, so neither can pass for the other. */
    public String signedText() {
        return format + " " + entries + " " + lastHash + " " + exportedAt;
    }

    public TrailHead signed(String key, String itsSignature) {
        return new TrailHead(format, entries, lastHash, exportedAt, key, itsSignature);
    }
}
