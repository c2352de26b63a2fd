package org.gradewatch.reporting.sampling;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.gradewatch.api.sampling.PickList;

/** The sheets that go to the mills. They are made of pick lists alone, so a mill's user may have their own. */
@CheckedTemplate(basePath = "sampling")
final class PrintedLists {
    private PrintedLists() {}

    static native TemplateInstance sheets(String plan, List<PickList> lists);

    static native TemplateInstance labels(String plan, List<PickList> lists);
}
