package org.gradewatch.api.summaries;

import java.util.List;

/** @param programs all but the retired, by name; only the few gravest come with their evidence */
public record MonitoringSummary(List<ProgramSummary> programs, StuckWork stuck) {}
