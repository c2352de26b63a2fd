/** A mill's pieces against the other mills' and against its own past, by cell and year. */
package org.gradewatch.ingest.scorecards;
