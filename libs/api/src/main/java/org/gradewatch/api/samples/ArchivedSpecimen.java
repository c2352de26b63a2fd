package org.gradewatch.api.samples;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** A specimen with its place in its sample, from 1, and the cells that were sent for it. */
public record ArchivedSpecimen(
        int position,
        @JsonUnwrapped Specimen specimen,
        Map<String, String> sent,
        @Nullable Voiding voided) {
    /** The measures by which a sample's specimens can be sorted. */
    public static final List<String> SORTED_BY = List.of(
            "mor_psi",
            "uts_psi",
            "ucs_psi",
            "moe_psi",
            "shear_psi",
            "compression_perp_psi",
            "peak_load_lbf",
            "moisture_pct",
            "specific_gravity");

    public record Voiding(String reason, String by, Instant at) {}
}
