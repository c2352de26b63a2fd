/** Sets a line up, gives it samples and versions, and sums up how it stands. */
package org.gradewatch.monitoring.lines.setup;
