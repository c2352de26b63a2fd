package org.gradewatch.api.studies;

import java.util.List;
import org.gradewatch.standards.d1990.CellDistribution;

/** The data for plotting every cell and property. */
public record Plots(List<CellDistribution> items) {}
