package org.gradewatch.api.studies;

import java.util.List;
import org.gradewatch.api.studies.VersionComparison.DesignValueChange;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.RuleChange;

/**
 * Whether a version still comes out of the held specimens.
 *
 * @param inputsMatch whether those specimens, hashed afresh, have the digests that the version recorded
 * @param same whether, besides, today's rules give every figure and the outcome of every diagnostic as published
 * @param differences the first hundred
 * @param softwareVersion the release that recomputed it
 * @param intact whether the inputs match and give the published result under the rules of the release that published it
 * @param ruleChanges the rules corrected since that release which change this result
 * @param designValues those that differ, from the published to today's
 * @param differencesInWords the same hundred, with plain labels and their quantities as data
 */
public record VersionRecomputation(
        boolean inputsMatch,
        boolean same,
        List<String> differences,
        String softwareVersion,
        boolean intact,
        List<RuleChange> ruleChanges,
        List<DesignValueChange> designValues,
        int differenceCount,
        List<Message> differencesInWords) {}
