/** Runs the steps over a file's tables, and asks or reports what concerns the whole file. */
package org.gradewatch.files.internal.reading;
