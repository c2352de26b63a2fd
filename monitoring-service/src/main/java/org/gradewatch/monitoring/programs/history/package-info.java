/** What a decision leaves behind: an entry in the append-only history, and an alert. */
package org.gradewatch.monitoring.programs.history;
