package org.gradewatch.reporting.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.api.Page;
import org.gradewatch.platform.lists.ListQuery;
import org.junit.jupiter.api.Test;

class ProgramPicksTest {
    private static final List<Integer> SAMPLES =
            IntStream.range(0, 1700).boxed().toList();

    @Test
    void whatSuitsIsFoundBehindAnyNumberThatDoNot() {
        Page<Integer> found =
                ProgramPicks.matching(ListQuery.first(20), null, ProgramPicksTest::page, sample -> sample >= 1698);
        assertThat(found).isEqualTo(Page.whole(List.of(1698, 1699)));
    }

    @Test
    void moreArePromisedOnlyWhenThereAreMore() {
        assertThat(ProgramPicks.matching(ListQuery.first(20), null, ProgramPicksTest::page, sample -> sample < 20)
                        .next())
                .isNull();
        assertThat(ProgramPicks.matching(
                                ListQuery.first(20),
                                null,
                                ProgramPicksTest::page,
                                sample -> sample < 20 || sample == 1699)
                        .next())
                .isNotNull();
    }

    private static Page<Integer> page(ListQuery query) {
        return Page.of(
                SAMPLES.subList((int) ListQuery.numberAfter(query.after()), SAMPLES.size()),
                query.size(),
                last -> last + 1);
    }
}
