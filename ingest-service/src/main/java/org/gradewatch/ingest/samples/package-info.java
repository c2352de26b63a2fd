/** The samples: their counts, their locks, and closing them. */
package org.gradewatch.ingest.samples;
