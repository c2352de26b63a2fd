package org.gradewatch.api.summaries;

import java.util.List;
import org.gradewatch.api.programs.CellResult;

/** The result on which a program's present stage rests: its latest evaluation, or else the verdict that raised it. */
public record ShiftEvidence(boolean ofEvaluation, List<String> samples, List<CellResult> cells) {}
