/** Takes an upload from its bytes to stored specimens and rejected rows, all or none. Small uploads share a commit. */
package org.gradewatch.ingest.intake;
