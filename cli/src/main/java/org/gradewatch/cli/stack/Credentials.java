package org.gradewatch.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.KeyFiles;
import org.gradewatch.tokens.Roles;
import org.gradewatch.tokens.SecretFile;
import org.gradewatch.tokens.TokenSigner;
import org.gradewatch.tokens.UncheckedToken;

/** Makes the secrets that a data folder lacks. Nothing has a default value. */
public final class Credentials {
    private static final Duration ADMIN_TOKEN_LIFE = Duration.ofDays(365);
    private static final Duration RENEWAL_MARGIN = Duration.ofDays(30);
    private static final SecureRandom RANDOM = new SecureRandom();

    private Credentials() {}

    public static void ensure(DataFolder folder) throws IOException {
        Folders.createPrivate(folder.root());
        Folders.createPrivate(folder.keys());
        if (!Files.exists(folder.privateKey())) {
            Files.deleteIfExists(folder.adminTokenFile());
            KeyFiles.generate(folder.privateKey(), folder.publicKey());
        }
        if (!lastsLongEnough(folder.adminTokenFile())) {
            var grant = new Grant(
                    "admin", Roles.ADMIN, List.of(), List.of(), Instant.now().plus(ADMIN_TOKEN_LIFE));
            SecretFile.write(
                    folder.adminTokenFile(),
                    TokenSigner.from(folder.privateKey(), Clock.systemUTC())
                            .sign(grant)
                            .token());
        }
    }

    public static void ensurePassword(Path file) throws IOException {
        if (!Files.exists(file)) {
            byte[] bytes = new byte[24];
            RANDOM.nextBytes(bytes);
            SecretFile.write(file, HexFormat.of().formatHex(bytes));
        }
    }

    public static String read(Path file) throws IOException {
        return Files.readString(file).strip();
    }

    private static boolean lastsLongEnough(Path tokenFile) throws IOException {
        return Files.exists(tokenFile)
                && new UncheckedToken(read(tokenFile))
                        .expiry()
                        .filter(Instant.now().plus(RENEWAL_MARGIN)::isBefore)
                        .isPresent();
    }
}
