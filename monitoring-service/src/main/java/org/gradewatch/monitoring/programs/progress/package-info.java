/** The stored jobs that take a program on by themselves: its first baseline, its next step and its five-year clock. */
package org.gradewatch.monitoring.programs.progress;
