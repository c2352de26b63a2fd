package org.gradewatch.reporting.home;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.gradewatch.api.summaries.DerivationSummary;

@Path("/api/v1/services/derivation/summary")
public interface DerivationSummaryClient {
    @GET
    DerivationSummary get();
}
