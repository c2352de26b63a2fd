/** What waits in ingest, in one answer for the home page. */
package org.gradewatch.ingest.summary;
