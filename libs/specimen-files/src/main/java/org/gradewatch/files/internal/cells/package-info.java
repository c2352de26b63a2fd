/** The text of one cell, as a number, a date or a name. */
package org.gradewatch.files.internal.cells;
