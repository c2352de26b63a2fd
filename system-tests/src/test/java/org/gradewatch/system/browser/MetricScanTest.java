package org.gradewatch.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetricScanTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<details><p>1,500&nbsp;psi</p></details>",
                "<svg><text>Width (in.)</text></svg>",
                "<p>7.25 by 144 in., from 3.5&nbsp;in.</p>",
                "<input placeholder='73 °F'>",
                "<select><option>4,000 lbf</option></select>"
            })
    void findsAnInchPoundUnitWhereverItStands(String html) {
        assertThat(MetricScan.inchPoundIn(html)).hasSize(1);
    }
}
