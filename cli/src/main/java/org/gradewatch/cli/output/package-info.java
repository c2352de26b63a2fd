/** Prints a command's result as a table, CSV or JSON, or writes its report. */
package org.gradewatch.cli.output;
