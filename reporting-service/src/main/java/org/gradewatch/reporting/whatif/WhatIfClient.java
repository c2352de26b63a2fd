package org.gradewatch.reporting.whatif;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.gradewatch.api.programs.WhatIf;
import org.jspecify.annotations.Nullable;

/** Monitoring's what-if. */
@Path("/api/v1/programs")
public interface WhatIfClient {

    /** The ratio is sent as it was typed. */
    @GET
    @Path("{program}/what-if")
    WhatIf explore(
            @PathParam("program") String program,
            @QueryParam("sample") List<String> samples,
            @QueryParam("without_region") List<String> regions,
            @QueryParam("without_mill") List<String> mills,
            @QueryParam("least_strength_ratio_pct") @Nullable String leastRatioPct);
}
