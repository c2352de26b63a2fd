/** Reads a table of mills: which column holds what, and each row's mill. */
package org.gradewatch.files.internal.mills;
