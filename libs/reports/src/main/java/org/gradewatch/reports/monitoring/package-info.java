/** The report of a monitoring sample against its baseline. */
package org.gradewatch.reports.monitoring;
