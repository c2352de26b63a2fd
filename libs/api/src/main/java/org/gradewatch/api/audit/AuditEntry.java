package org.gradewatch.api.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the audit trail.
 *
 * @param seq from 1, without gaps
 * @param action the kind of thing and what was done to it, such as {@code sample.closed}
 * @param subject the thing's route, such as {@code samples/pine-2025}
 * @param hash of this entry and of the hash before it, as {@link ChainedLine} makes it
 */
public record AuditEntry(
        long seq,
        Instant at,
        String by,
        String action,
        String subject,
        @Nullable String reason,
        @Nullable JsonNode before,
        @Nullable JsonNode after,
        String hash) {}
