/** How a program stands and what to do next, in words and as gauges. */
package org.gradewatch.monitoring.programs.standing;
