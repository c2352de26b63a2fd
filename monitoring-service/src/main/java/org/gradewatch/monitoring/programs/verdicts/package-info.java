/** Stage 1: which sample is judged next, its verdict, early warnings and trends. */
package org.gradewatch.monitoring.programs.verdicts;
