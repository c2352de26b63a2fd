package org.gradewatch.reporting.pages;

import io.quarkus.qute.EngineBuilder;
import jakarta.enterprise.event.Observes;
import org.gradewatch.reports.templates.HtmlEngine;

/** Adds what pages need to Quarkus's template engine. */
final class PageEngine {
    void configure(@Observes EngineBuilder builder) {
        HtmlEngine.withFormats(builder)
                .addNamespaceResolver(PageNamespace.page())
                .addNamespaceResolver(PageNamespace.url());
    }
}
