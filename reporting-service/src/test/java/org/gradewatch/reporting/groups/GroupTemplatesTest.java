package org.gradewatch.reporting.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.reporting.pages.PagePreview.render;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GroupTemplatesTest {
    @Test
    void theNoticeOnClocksNamesThePrograms() {
        assertThat(render("groups/clocks", Map.of("clocks", List.of("pine-2x4", "pine-2x8"))))
                .contains("subscribers are alerted", "concerned: pine-2x4, pine-2x8.");
        assertThat(render("groups/clocks", Map.of("clocks", List.of()))).contains("No program is concerned");
    }
}
