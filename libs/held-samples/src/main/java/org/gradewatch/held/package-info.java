/** A service's copy of ingest's samples, which of their pieces count, and the memory to work on them. */
package org.gradewatch.held;
