/** The monitoring report of a verdict, and the forms in which any report is sent. */
package org.gradewatch.reporting.reports;
