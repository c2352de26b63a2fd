/** Finds the tables among a file's rows, and the heading of each. */
package org.gradewatch.files.internal.tables;
