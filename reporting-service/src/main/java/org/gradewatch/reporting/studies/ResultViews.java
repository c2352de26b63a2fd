package org.gradewatch.reporting.studies;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reports.submission.EvidenceTables;
import org.gradewatch.reports.submission.ResultTable;
import org.gradewatch.reports.submission.StudyCharts;
import org.gradewatch.reports.submission.ValueTables;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The views that a draft and a version share. */
@Singleton
class ResultViews {
    private final Pages pages;
    private final Api api;

    ResultViews(Pages pages, Api api) {
        this.pages = pages;
        this.api = api;
    }

    Source source(String study, @Nullable Integer version) {
        return new Source(study, version, api.get(Source.path(study, version)));
    }

    View view(String tab, Source source) {
        return pages.view("studies/" + tab)
                .with("tab", tab)
                .with("name", source.study())
                .with("number", source.version())
                .with("base", source.path())
                .with("source", source.json())
                .with("result", source.json().get(source.version() == null ? "draft" : "result"));
    }

    View values(Source source) {
        View view = view("values", source);
        source.result()
                .ifPresent(result -> view.with("dry", ValueTables.design(result, Service.DRY))
                        .with("wet", ValueTables.design(result, Service.WET))
                        .with("characteristic", ValueTables.characteristic(result))
                        .with("unrun", UnrunCheck.among(result.diagnostics(), source.reasons()))
                        .with("reason_fields", ReasonField.of(result))
                        .with(
                                "waivers",
                                result.diagnostics().stream()
                                        .filter(Diagnostic::blocks)
                                        .map(WaiverField::of)
                                        .toList()));
        return view.with(
                "unclosed",
                source.json()
                        .path("inputs")
                        .valueStream()
                        .filter(input -> !input.path("state").asText().equals("closed"))
                        .map(input -> input.path("sample").asText())
                        .toList());
    }

    View tables(Source source) {
        var tables = new ArrayList<ResultTable>();
        source.result().ifPresent(result -> {
            tables.addAll(EvidenceTables.unadjusted(result));
            tables.add(EvidenceTables.gradeQuality(result));
            tables.addAll(EvidenceTables.adjusted(result));
            tables.addAll(List.of(
                    EvidenceTables.groupMembers(result),
                    EvidenceTables.groupTests(result),
                    EvidenceTables.cellChecks(result),
                    ValueTables.bases(result)));
        });
        tables.removeIf(table -> table.rows().isEmpty());
        return view("tables", source).with("tables", tables);
    }

    /** One property at a time, as a species group has dozens of cells in each. */
    View plots(Source source, @Nullable String property) {
        View view = view("plots", source);
        source.result().ifPresent(result -> {
            List<CellDistribution> cells = distributions(source);
            List<String> properties = cells.stream()
                    .map(CellDistribution::property)
                    .distinct()
                    .sorted()
                    .map(each -> each.key())
                    .toList();
            String shown = property != null && properties.contains(property)
                    ? property
                    : properties.stream().findFirst().orElse("");
            var charts = new StudyCharts(pages.units(), 480);
            List<CellDistribution> chosen = cells.stream()
                    .filter(cell -> cell.property().key().equals(shown))
                    .toList();
            view.with("properties", properties)
                    .with("property", shown)
                    .with("cells", chosen.stream().map(charts::cell).toList())
                    .with(
                            "overview",
                            chosen.isEmpty()
                                    ? List.of()
                                    : charts.overview(result, chosen.get(0).property()));
        });
        return view;
    }

    List<CellDistribution> distributions(Source source) {
        return api.get(source.path() + "/plots")
                .path("items")
                .valueStream()
                .map(cell -> Json.read(cell, CellDistribution.class))
                .toList();
    }
}
