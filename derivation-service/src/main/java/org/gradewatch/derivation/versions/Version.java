package org.gradewatch.derivation.versions;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gradewatch.derivation.studies.Inputs;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** A published version as stored, without its values. */
record Version(
        String study,
        int number,
        String digest,
        Inputs inputs,
        int specimenCount,
        String softwareVersion,
        List<Waiver> waivers,
        List<UnrunReason> reasons,
        @Nullable String note,
        @Nullable LocalDate approvedOn,
        String publishedBy,
        Instant publishedAt) {

    Rules rules() {
        return Rules.ofRelease(softwareVersion);
    }
}
