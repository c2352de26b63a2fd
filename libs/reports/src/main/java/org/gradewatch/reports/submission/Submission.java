package org.gradewatch.reports.submission;

import java.util.List;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.standards.working.Waiver;

/**
 * All that the report of D1990 Section 5 prints. It computes nothing of its own.
 *
 * @param subject names the study, version or files
 * @param facts where the values came from and who published them, in reading order
 * @param warnings what a reader must know before using the values
 * @param reasons why it was published without a required check
 */
public record Submission(
        String subject,
        List<Fact> facts,
        List<String> warnings,
        List<Waiver> waivers,
        List<UnrunReason> reasons,
        DerivationResult result,
        Working working,
        List<CellDistribution> distributions) {

    /** For a derivation made from files, outside any study. The result also holds the checks of the files. */
    public static Submission ofFiles(List<String> fileNames, DerivationResult result, Derivation derivation) {
        return new Submission(
                String.join(", ", result.species().isEmpty() ? fileNames : result.species()),
                List.of(new Fact("Files", String.join(", ", fileNames))),
                List.of(),
                List.of(),
                List.of(),
                result,
                derivation.working(),
                derivation.distributions());
    }

    /** One line of the report's first table. */
    public record Fact(String label, String value) {}
}
