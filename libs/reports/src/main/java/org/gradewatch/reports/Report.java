package org.gradewatch.reports;

import io.quarkus.qute.Engine;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.UserTagSectionHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.gradewatch.reports.pdf.Pdf;
import org.gradewatch.reports.templates.HtmlEngine;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.InvalidInputException;

/** A finished report: one HTML file that needs no other, and the same printed as PDF. */
public record Report(String html) {
    private static final Engine ENGINE = HtmlEngine.over("/reports")
            .strictRendering(true)
            .addNamespaceResolver(NamespaceResolver.builder("report")
                    .resolve(context -> ((StressUnit) context.getAttribute(HtmlEngine.STRESS_UNIT)).label())
                    .build())
            .addSectionHelper(new UserTagSectionHelper.Factory("diagnostics", "tags/diagnostics"))
            .addSectionHelper(new UserTagSectionHelper.Factory("working", "tags/working"))
            .build();

    /** Fills a template of the {@code reports} folder. A name that the record or its parts lack is an error. */
    public static Report of(String template, StressUnit unit, Record content) {
        return new Report(Objects.requireNonNull(ENGINE.getTemplate(template), template)
                .data(content)
                .setAttribute(HtmlEngine.STRESS_UNIT, unit)
                .render());
    }

    public byte[] pdf() {
        return Pdf.of(html);
    }

    /** As PDF or HTML, by the end of the file's name. */
    public void save(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            if (name.endsWith(".pdf")) {
                Files.write(file, pdf());
            } else if (name.endsWith(".html") || name.endsWith(".htm")) {
                Files.writeString(file, html);
            } else {
                throw new InvalidInputException("report", file + " must end in .pdf or .html");
            }
        } catch (IOException e) {
            throw new InvalidInputException(
                    "report", file + " cannot be written: check that its folder exists and is yours");
        }
    }
}
