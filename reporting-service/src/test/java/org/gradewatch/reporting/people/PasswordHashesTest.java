package org.gradewatch.reporting.people;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordHashesTest {
    /** From src/test.c of the reference implementation, P-H-C/phc-winner-argon2. */
    private static final String OF_PASSWORD =
            "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4";

    @Test
    void aHashOfTheReferenceImplementationMatchesItsPasswordAlone() {
        assertThat(PasswordHashes.matches("password", OF_PASSWORD)).isTrue();
        assertThat(PasswordHashes.matches("Password", OF_PASSWORD)).isFalse();
    }

    @Test
    void eachHashHasItsOwnSaltAndTakesAnAccentInEitherForm() {
        String hash = PasswordHashes.of("\u00e9pinette blanche");

        assertThat(hash)
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
                .isNotEqualTo(PasswordHashes.of("\u00e9pinette blanche"));
        assertThat(PasswordHashes.matches("e\u0301pinette blanche", hash)).isTrue();
    }
}
