/** Checks each closed sample of routine tests lot by lot, and records what is decided about a held lot. */
package org.gradewatch.monitoring.lines.lots;
