/** What is stored of a program's samples by date, past and live, for its chart and its trend. */
package org.gradewatch.monitoring.programs.years;
