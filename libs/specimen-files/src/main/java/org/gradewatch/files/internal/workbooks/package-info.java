/** Checks an XLSX package, and makes rows of its sheets. */
package org.gradewatch.files.internal.workbooks;
