/** The monitoring service: programs for sawn lumber, and lines for composite lumber. */
package org.gradewatch.monitoring;
