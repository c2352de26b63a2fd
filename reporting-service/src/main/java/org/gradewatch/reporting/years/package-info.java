/** The pages of a program's years: the chart of them all, and its past samples. */
package org.gradewatch.reporting.years;
