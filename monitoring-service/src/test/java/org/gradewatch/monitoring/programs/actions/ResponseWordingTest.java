package org.gradewatch.monitoring.programs.actions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseWordingTest {
    @ParameterizedTest
    @CsvSource({
        "Sort the lgos, Sort the logs, true",
        "Sort the logs, sort the logs., true",
        "Limit knots to 1.5 in, Limit knots to 15 in, false",
        "Cull below 45 %, Cull below 55 %, false",
        "Sort the logs, Do not sort the logs, false",
        "Mill A, Mill BC, false"
    })
    void onlyASlipOfTheKeysIsTheSameResponse(String first, String second, boolean alike) {
        assertThat(ResponseWording.alike(first, second)).isEqualTo(alike);
    }
}
