/** Writes rows as CSV or XLSX. */
package org.gradewatch.files.internal.writing;
