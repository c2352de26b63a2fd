/** Production lines of composite lumber (D5456 Section 10): a line, the values that it is held to, its history and its alerts. */
package org.gradewatch.monitoring.lines;
