package org.gradewatch.reporting.sessions;

import java.security.SecureRandom;
import java.util.HexFormat;

/** The secret in a session's cookie or a one-time link. */
public final class RandomKey {
    private static final int BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomKey() {}

    public static String next() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
