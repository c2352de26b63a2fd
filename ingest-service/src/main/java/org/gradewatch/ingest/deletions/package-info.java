/** Deleting a sample or a series on which nothing rests. */
package org.gradewatch.ingest.deletions;
