package org.gradewatch.reporting.composite;

import jakarta.inject.Singleton;
import org.gradewatch.api.Page;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.samples.SamplesClient;
import org.gradewatch.reporting.samples.SeriesClient;

/** What the pickers of the composite lumber forms have found. */
@Singleton
class CompositeChoices {
    private final Pages pages;
    private final Clients clients;

    CompositeChoices(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    /** Those of a series are left out: a line takes them by following it. */
    Page<Option> samples(String picker) {
        return clients.of(SamplesClient.class)
                .filtered(pages.pickerQuery(picker), null, "false")
                .map(sample -> Option.named(sample.name()));
    }

    Page<Option> series() {
        return clients.of(SeriesClient.class)
                .list(pages.pickerQuery("series"), "composite")
                .map(series -> Option.named(series.name()));
    }

    Page<Option> publishedProducts() {
        return clients.of(ProductsClient.class)
                .list(pages.pickerQuery("product"), "true")
                .map(product -> Option.named(product.name()));
    }
}
