package org.gradewatch.reporting.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenIdsTest {
    @ParameterizedTest
    @ValueSource(strings = {"admin", "rig-7", "Bending rig 2", "bending-rig-line-7b", "QC_desk2", "desk@example.org"})
    void wordsAndSmallNumbersAreAName(String text) {
        assertThat(TokenIds.readsAsName(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abcdefab-1234-4abc-abcd-abcdefabcd12",
                "onrtac:5d1c7a52-0b0e-4f0c-9a57-3f1f0f6f2c11",
                "AT.kQ3xZp9Lr2VbN7mYc1Hs",
                "9f86d081884c7d65",
                "17"
            })
    void whatProvidersGenerateIsAnId(String text) {
        assertThat(TokenIds.readsAsName(text)).isFalse();
    }
}
