/** The report that submits design values to an agency, with the evidence for them. */
package org.gradewatch.reports.submission;
