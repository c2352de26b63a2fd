package org.gradewatch.platform.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalQuotaTest {
    private final RefusalQuota quota = new RefusalQuota();
    private final Instant start = Instant.EPOCH;

    @Test
    void aNameLeavesTwentyDifferentRefusalsAnHourAndThenTheirCount() {
        long admitted = IntStream.range(0, 1000)
                .filter(n -> quota.admits("rig", "route " + n / 2, start))
                .count();

        assertThat(admitted).isEqualTo(20);
        assertThat(quota.admits("Tester", "route 0", start)).isTrue();
        assertThat(quota.endHours(start.plusSeconds(3599))).isEmpty();
        assertThat(quota.endHours(start.plusSeconds(3601)))
                .containsExactly(new RefusalQuota.Repeated("rig", 980, start));
        assertThat(quota.admits("rig", "route 0", start.plusSeconds(3602))).isTrue();
    }
}
