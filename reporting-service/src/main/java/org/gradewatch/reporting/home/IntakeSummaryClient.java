package org.gradewatch.reporting.home;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.gradewatch.api.summaries.IntakeSummary;

@Path("/api/v1/services/ingest/summary")
public interface IntakeSummaryClient {
    @GET
    IntakeSummary get();
}
