package org.gradewatch.reporting.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
    @Test
    void textStaysOneSegmentOrOneQueryValue() {
        assertThat(Urls.of("/samples/{}?sheet={}", "a/b c", "x&y=1")).isEqualTo("/samples/a%2Fb%20c?sheet=x%26y%3D1");
        assertThatThrownBy(() -> Urls.of("/samples/{}/close", "..")).hasMessageContaining("cannot be used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//other.invalid", "/\\other.invalid", "https://other.invalid", "/\t/other.invalid", ""})
    void aRedirectNeverLeavesTheSite(String url) {
        assertThat(Urls.localOrHome(url)).isEqualTo("/");
    }

    @Test
    void theNextPartOfAListKeepsItsFilters() {
        assertThat(Urls.with("/alerts?after=9&program=p", "after", "4")).isEqualTo("/alerts?program=p&after=4");
        assertThat(Urls.with("/alerts?after=9", "after", "4")).isEqualTo("/alerts?after=4");
    }
}
