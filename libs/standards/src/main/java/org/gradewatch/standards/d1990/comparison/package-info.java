/**
 * A new sample against its baseline (D1990 14.2, X11), with advice and planning. Start at
 * {@link org.gradewatch.standards.d1990.comparison.Baseline}.
 */
package org.gradewatch.standards.d1990.comparison;
