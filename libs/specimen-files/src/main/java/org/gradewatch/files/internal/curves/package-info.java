/** Finds one piece's load curve in a testing machine's export. */
package org.gradewatch.files.internal.curves;
