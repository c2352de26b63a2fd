package org.gradewatch.reporting.grading;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.gradewatch.standards.d245.StrengthRatio;

/** Derivation's calculator of strength ratios. */
@Path("/api/v1/strength-ratios")
public interface StrengthRatiosClient {
    @POST
    StrengthRatio calculate(Map<String, Object> inputs);
}
