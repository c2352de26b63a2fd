/** Rows that would change what their sender may not change, kept until an engineer decides. */
package org.gradewatch.ingest.requests;
