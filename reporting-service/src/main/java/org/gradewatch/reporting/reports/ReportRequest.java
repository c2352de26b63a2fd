package org.gradewatch.reporting.reports;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reports.Report;
import org.gradewatch.reports.templates.StressUnit;

/** The form in which a caller wants a report. */
public record ReportRequest(boolean pdf, StressUnit unit) {

    /** From the query parameters {@code format} and {@code units}. */
    public static ReportRequest of(String format, String units) {
        if (!List.of("html", "pdf").contains(format)) {
            throw Problem.invalid("format", "format must be html or pdf.");
        }
        StressUnit unit = StressUnit.named(units);
        if (!unit.key().equals(units)) {
            throw Problem.invalid("units", "units must be psi or mpa.");
        }
        return new ReportRequest(format.equals("pdf"), unit);
    }

    /** The file's name has no extension, and may hold a user's text. */
    public Response respond(Report report, String fileName) {
        String safeName = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
        if (!pdf) {
            return Response.ok(report.html(), "text/html;charset=UTF-8")
                    .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + safeName + ".html\"")
                    .header(
                            "Content-Security-Policy",
                            "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
                    .build();
        }

        return Response.ok(report.pdf(), "application/pdf")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safeName + ".pdf\"")
                .build();
    }
}
