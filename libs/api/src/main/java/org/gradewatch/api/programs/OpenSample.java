package org.gradewatch.api.programs;

import java.util.List;
import org.gradewatch.standards.d1990.comparison.EarlyWarning;

/**
 * A sample that is still filling, and how it looks so far.
 *
 * @param provisional always true: only a closed sample gets a verdict
 */
public record OpenSample(
        boolean provisional, String sample, int count, int plannedPieces, List<EarlyWarning> results) {}
