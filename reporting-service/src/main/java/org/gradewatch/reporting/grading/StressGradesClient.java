package org.gradewatch.reporting.grading;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.gradewatch.standards.d245.StressGrade;

/** Derivation's calculator of stress grades. */
@Path("/api/v1/stress-grades")
public interface StressGradesClient {
    @POST
    StressGrade calculate(Map<String, Object> inputs);
}
