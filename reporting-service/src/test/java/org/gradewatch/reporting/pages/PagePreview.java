package org.gradewatch.reporting.pages;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.UserTagSectionHelper;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.gradewatch.reports.templates.HtmlEngine;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.tokens.Roles;

/** Renders a template as an admin would see it, with no server. */
public final class PagePreview {
    static final Engine ENGINE = engine();

    private PagePreview() {}

    public static String render(String template, Map<String, ?> values) {
        return render(template, values, StressUnit.PSI);
    }

    public static String render(String template, Map<String, ?> values, StressUnit unit) {
        return view(template, values, unit).html(Form.NONE, null);
    }

    static View view(String template, Map<String, ?> values, StressUnit unit) {
        TemplateInstance page = ENGINE.getTemplate(template).instance();
        values.forEach(page::data);
        return new View(page, form -> new Viewer("admin", Roles.inEffect(List.of(Roles.ADMIN)), unit, "/", true, null));
    }

    private static Engine engine() {
        EngineBuilder builder = HtmlEngine.over("/templates")
                .addNamespaceResolver(PageNamespace.page())
                .addNamespaceResolver(PageNamespace.url())
                .addSectionHelper(new FormSection());
        for (String file : new File("src/main/resources/templates/tags").list()) {
            String tag = file.replace(".html", "");
            builder.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag));
        }
        return builder.build();
    }
}
