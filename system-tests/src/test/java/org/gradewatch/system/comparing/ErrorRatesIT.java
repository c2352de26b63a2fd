package org.gradewatch.system.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.gradewatch.harness.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** 2,000 simulated samples of 360 against 360. A rate of 5 % has a standard error of 0.5. */
@Tag("long")
class ErrorRatesIT {
    @Test
    void theVerdictAndTheEarlyWarningFireOnAboutOneUnchangedSampleIn20() {
        JsonNode rates = ratesOfMor("unchanged");

        assertThat(rates.required("verdict_pct").asDouble()).isBetween(4.0, 6.0);
        assertThat(rates.required("early_warning_pct").asDouble()).isBetween(3.0, 5.5);
    }

    @Test
    void theMillLevelTestKeepsItsLevelWhereTheVerdictDoesNot() {
        JsonNode rates = ratesOfMor("unchanged_mills_differ");

        assertThat(rates.required("mill_level_pct").asDouble()).isBetween(4.0, 6.0);
        assertThat(rates.required("verdict_pct").asDouble()).isGreaterThan(9);
    }

    @Test
    void aTenPercentLossIsSeenByPiece130() {
        assertThat(ratesOfMor("loss_10").required("median_warning_piece").asInt())
                .isLessThanOrEqualTo(130);
    }

    @Test
    void theLowerTailTestSeesThreeInFourFallenTails() {
        assertThat(ratesOfMor("weakest_15_lose_25").required("lower_tail_pct").asDouble())
                .isGreaterThanOrEqualTo(75);
    }

    @Test
    void proofLoadingAddsNoFalseAlarms() {
        JsonNode rates = ratesOfMor("proof_both_unchanged");

        assertThat(rates.required("verdict_pct").asDouble()).isBetween(4.0, 5.0);
        assertThat(rates.required("early_warning_pct").asDouble()).isBetween(3.0, 5.0);
    }

    @Test
    void aLossOfAQuarterIsSeenThroughUnequalProofLoads() {
        assertThat(ratesOfMor("proof_both_loss_25").required("verdict_pct").asDouble())
                .isGreaterThan(99);
    }

    private static JsonNode ratesOfMor(String scenario) {
        return Cli.run("error-rates", "--scenarios", scenario, "--format", "json")
                .expectSuccess()
                .json()
                .at("/rates/0");
    }
}
