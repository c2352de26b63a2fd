/** Turns a report's HTML into a PDF, with bundled fonts. */
package org.gradewatch.reports.pdf;
