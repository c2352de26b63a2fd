/** The pages of studies and their versions, and the submission report. */
package org.gradewatch.reporting.studies;
