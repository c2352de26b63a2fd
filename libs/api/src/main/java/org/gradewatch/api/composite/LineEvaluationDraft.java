package org.gradewatch.api.composite;

import java.util.List;
import org.gradewatch.standards.d5456.CumulativeEvaluation;

/** The cumulative evaluation that would be recorded now. Looking at it changes nothing. */
public record LineEvaluationDraft(
        String digest, int lotCount, boolean upToDate, List<String> waitingFor, CumulativeEvaluation result) {}
