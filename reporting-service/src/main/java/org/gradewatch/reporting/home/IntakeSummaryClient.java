package org.gradewatch.reporting.home;

import org.gradewatch.api.summaries.IntakeSummary;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.GET;


@Path("/api/v1/services/ingest/summary")
public interface IntakeSummaryClient {
@GET
IntakeSummary get();
}
