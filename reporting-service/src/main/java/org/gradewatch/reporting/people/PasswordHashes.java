package org.gradewatch.reporting.people;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Argon2id at OWASP's cost, in the PHC string form, which keeps each hash's own cost beside it. */
final class PasswordHashes {
    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final Pattern STORED =
            Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=(\\d+)\\$([^$]+)\\$([^$]+)");

    /** Two at once take 38 MB of a heap of 384. */
    private static final Semaphore TURNS = new Semaphore(2, true);

    private static final int PATIENCE_SECONDS = 15;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Costs as much to try as a real one, and no password gives it. */
    private static final String OF_NOBODY = written(new byte[SALT_BYTES], new byte[HASH_BYTES]);

    private PasswordHashes() {}

    static String of(String password) {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return written(salt, hash(password, salt, MEMORY_KIB, PASSES, 1));
    }

    /** Does the same work where there is no hash, so that the time taken tells nothing. */
    static boolean matches(String password, @Nullable String stored) {
        Matcher parts = STORED.matcher(stored == null ? OF_NOBODY : stored);
        if (!parts.matches()) {
            throw new IllegalStateException("a stored password is not an Argon2id hash");
        }
        byte[] tried = hash(
                password,
                Base64.getDecoder().decode(parts.group(4)),
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)));
        return MessageDigest.isEqual(tried, Base64.getDecoder().decode(parts.group(5)));
    }

    private static String written(byte[] salt, byte[] hash) {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }

    private static byte[] hash(String password, byte[] salt, int memoryKib, int passes, int lanes) {
        awaitTurn();
        try {
            var generator = new Argon2BytesGenerator();
            generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                    .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                    .withMemoryAsKB(memoryKib)
                    .withIterations(passes)
                    .withParallelism(lanes)
                    .withSalt(salt)
                    .build());
            byte[] hash = new byte[HASH_BYTES];
            // Keyboards differ in how they send an accented letter.
            generator.generateBytes(
                    Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8), hash);
            return hash;
        } finally {
            TURNS.release();
        }
    }

    private static void awaitTurn() {
        try {
            if (TURNS.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw Problem.unavailable("Many people are signing in just now. Try again in a moment.");
    }
}
