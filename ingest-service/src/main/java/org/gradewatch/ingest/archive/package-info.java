/** The specimens as they were sent: listing, exporting and voiding them. None is ever changed or removed. */
package org.gradewatch.ingest.archive;
