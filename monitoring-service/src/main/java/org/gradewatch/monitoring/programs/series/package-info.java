/** What each series takes, and whether a program can judge that. */
package org.gradewatch.monitoring.programs.series;
