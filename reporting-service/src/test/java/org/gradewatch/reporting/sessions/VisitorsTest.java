package org.gradewatch.reporting.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VisitorsTest {
    private static final List<String> FORWARDED = List.of("claimed, 192.0.2.1", "192.0.2.2");

    @Test
    void onlyWhatTheSystemsOwnProxiesAddedIsBelieved() {
        assertThat(Visitors.address("peer", FORWARDED, 0)).isEqualTo("peer");
        assertThat(Visitors.address("peer", FORWARDED, 1)).isEqualTo("192.0.2.2");
        assertThat(Visitors.address("peer", FORWARDED, 2)).isEqualTo("192.0.2.1");
        assertThat(Visitors.address("peer", List.of(), 1)).isEqualTo("peer");
    }
}
