package org.gradewatch.standards.d1990.internal;

import java.util.Locale;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.working.RuleChange;

/** The rules that were corrected after a release, oldest first. Add at the end, and keep the earlier rule's code. */
public enum Correction {
    LOW_GRADE_COMPRESSION(
            "0.2.0",
            "11.2, X8.1.3",
            "No.3 and Stud take a compression index of 28. The earlier 30 made their Fc 6 to 10 % higher than published"
                    + " values."),
    UNTESTED_GRADE_LIMIT(
            "0.2.0", "11.1, 11.2", "An untested grade gets no more than a tested one of equal or higher index."),
    LIGHT_FRAMING_INDICES(
            "0.2.0",
            "8.2, 11.2",
            "Construction, Standard and Utility take bending indices of 34, 19 and 9, and need a compression index for an"
                    + " estimated Fc."),
    ADDED_SPECIES_CELLS(
            "0.2.0",
            "9.3, 10.3.2, 12.6",
            "A species that joins a group passes the cell checks on its own cells, and never raises the group's limit."),
    SPAN_RANGE("0.2.0", "X2.3.4", "A bending span outside 6 to 30 depths fails a diagnostic."),
    MOISTURE_DISTANCE("0.2.0", "A1.1", "A cell whose median moisture is over 5 points from 15 % fails a diagnostic.");

    private final String since;
    private final String clause;
    private final String message;

    Correction(String since, String clause, String message) {
        this.since = since;
        this.clause = clause;
        this.message = message;
    }

    public RuleChange change() {
        return new RuleChange(Phrases.key(this), since, clause, message);
    }

    /** Rules hold every correction before the first that they lack. */
    public boolean isMadeIn(Rules rules) {
        return rules.nextChange()
                .map(lacking -> compareTo(valueOf(lacking.name().toUpperCase(Locale.ROOT))) < 0)
                .orElse(true);
    }
}
