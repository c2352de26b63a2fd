/** The series, which cut a steady flow of specimens into samples of a planned size. */
package org.gradewatch.ingest.series;
