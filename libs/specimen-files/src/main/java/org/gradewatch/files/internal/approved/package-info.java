/** Reads a table of approved design values. */
package org.gradewatch.files.internal.approved;
