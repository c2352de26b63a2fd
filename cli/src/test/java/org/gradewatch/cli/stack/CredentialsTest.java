package org.gradewatch.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.Roles;
import org.gradewatch.tokens.TokenSigner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CredentialsTest {

    @Test
    void theAdminTokenIsKeptUntilItNearsItsEndAndTheKeyForGood(@TempDir Path root) throws IOException {
        var folder = new DataFolder(root);
        Credentials.ensure(folder);
        String key = Files.readString(folder.privateKey());
        String first = Files.readString(folder.adminTokenFile());
        Credentials.ensure(folder);
        assertThat(folder.adminTokenFile()).hasContent(first);

        var grant = new Grant(
                "admin", Roles.ADMIN, List.of(), List.of(), Instant.now().plus(Duration.ofDays(3)));
        for (String unfit : List.of(
                TokenSigner.from(folder.privateKey(), Clock.systemUTC())
                        .sign(grant)
                        .token(),
                "cut.sh*rt.here")) {
            Files.writeString(folder.adminTokenFile(), unfit);
            Credentials.ensure(folder);
            assertThat(Files.readString(folder.adminTokenFile()))
                    .isNotEqualTo(unfit)
                    .startsWith("eyJ");
        }
        assertThat(Files.readString(folder.privateKey())).isEqualTo(key);
    }
}
