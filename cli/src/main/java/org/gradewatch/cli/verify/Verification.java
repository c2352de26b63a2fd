package org.gradewatch.cli.verify;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the check of a trail found.
 *
 * @param entries how many hold, counted from the first; {@code lastHash} is that of the last of them
 * @param keyFingerprint absent unless the head bears a valid signature
 */
record Verification(
        boolean whole,
        @Nullable String fault,
        long entries,
        String lastHash,
        @Nullable String keyFingerprint,
        Instant exportedAt) {}
