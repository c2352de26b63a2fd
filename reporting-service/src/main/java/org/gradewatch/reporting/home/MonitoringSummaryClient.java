package org.gradewatch.reporting.home;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.gradewatch.api.summaries.MonitoringSummary;

@Path("/api/v1/services/monitoring/summary")
public interface MonitoringSummaryClient {
    @GET
    MonitoringSummary get();
}
